import fs from 'node:fs';
import { bytes, utf16be, utf16le } from './files';

/** The writer knows the true size, also where a test makes `fstat` lie. */
const { fstatSync } = fs;

const ENCODERS = { 'utf-8': bytes, 'utf-16le': utf16le, 'utf-16be': utf16be };

/** Writes numbered lines at its own offset, a few bytes at a time, and knows what a follower must give. */
export class LogWriter {
  expected = [];
  /** The line that is being written, and how many of its bytes have been. */
  line = undefined;
  written = 0;
  count = 0;

  constructor(path, { ending, encoding }) {
    Object.assign(this, { path, ending, encode: ENCODERS[encoding] });
    this.unit = this.encode('a').length;
    this.mark = this.encode(this.unit === 2 ? '\ufeff' : '');
    this.begin(fs.openSync(path, 'wx'));
  }

  begin(descriptor) {
    this.descriptor = descriptor;
    this.offset = 0;
    this.put(this.mark);
  }

  put(piece) {
    this.offset += fs.writeSync(this.descriptor, piece, 0, piece.length, this.offset);
  }

  get size() {
    return fstatSync(this.descriptor).size;
  }

  write(length) {
    if (length <= 0) return;
    // Half a code unit in reserved space cannot be told from a whole one.
    const isReserved = this.size > this.offset;
    let left = length + (isReserved ? (this.offset + length) % this.unit : 0);
    while (left > 0) {
      this.line ??= `${this.count++} é上𝌆`;
      const whole = this.encode(this.line + this.ending);
      const piece = whole.subarray(this.written, this.written + left);
      this.put(piece);
      this.written += piece.length;
      left -= piece.length;
      if (this.written === whole.length) this.endLine(this.line);
    }
  }

  finishLine() {
    if (this.line) this.write(this.encode(this.line + this.ending).length - this.written);
  }

  endLine(given) {
    if (given) this.expected.push(given);
    this.line = undefined;
    this.written = 0;
  }

  /** Grows the file with NULs, which later writes fill. */
  reserve(length) {
    this.write(this.offset % this.unit);
    fs.ftruncateSync(this.descriptor, Math.max(this.size, this.offset + length));
  }

  /** Writes part of a line, as a progress bar does, and gives a function that takes it back. */
  scribble(length) {
    this.finishLine();
    const { offset } = this;
    const unfinished = this.encode('~'.repeat(length));
    this.put(unfinished);
    return (byTruncating) => {
      this.offset = offset;
      if (byTruncating) fs.ftruncateSync(this.descriptor, offset);
      else this.write(unfinished.length + 20);
    };
  }

  /** Gives a function that starts a new file. The old one gets `lateBytes` more while that is empty. */
  moveAway(remove, lateBytes) {
    remove();
    const next = fs.openSync(this.path, 'wx');
    this.write(lateBytes);
    // A rotation cuts no character in two.
    if (this.line) this.write(this.encode(this.line).length - this.written);
    this.write(this.offset % this.unit);
    return () => {
      this.endLine(this.line);
      fs.closeSync(this.descriptor);
      this.begin(next);
      this.write(40);
    };
  }

  /** Overwrites the file with bytes that are no text. */
  shred() {
    fs.writeSync(this.descriptor, Buffer.alloc(this.size + 9, 0xd8), 0, this.size + 9, 0);
    this.endLine(undefined);
  }

  /** A writer that did not open the file for appending keeps its offset, and so leaves a hole. */
  truncate(keepsOffset) {
    fs.ftruncateSync(this.descriptor);
    this.endLine(undefined);
    this.offset = keepsOffset ? this.offset + (this.offset % this.unit) : 0;
  }
}
