import { CR, LF } from '../sources/text/lines';
import type { Codec } from './codec';
import type { FileRequest } from './options';

/** A line, or the error to throw if it is ever pulled. */
export type Line = string | (() => Error);

/** Finds line endings in bytes, and turns whole lines into strings. */
export class LineDecoder {
  constructor(
    readonly codec: Codec,
    private readonly file: FileRequest,
  ) {}

  /** Whether a line is sure to start at `offset`. After a CR, that takes the next unit to tell. */
  startsLine(bytes: Uint8Array, offset: number): boolean {
    const { codec } = this;
    const before = codec.unitAt(bytes, offset - codec.unitBytes);
    return before === LF || (before === CR && (codec.unitAt(bytes, offset) ?? LF) !== LF);
  }

  /** The lines of `bytes`, which are whole lines found at `position` in the file. */
  decode(bytes: Uint8Array, position: number): Line[] {
    const text = bytes.length <= this.file.maxLineBytes ? this.codec.decode(bytes) : undefined;
    if (text === undefined) return this.decodeEach(bytes, position);
    const lines = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
    if (lines.at(-1) === '') lines.pop();
    return lines;
  }

  tooLongError(): RangeError {
    const { name, maxLineBytes } = this.file;
    return new RangeError(
      `${name} has a line of more than ${maxLineBytes} bytes. If it is a text file, raise maxLineBytes.`,
    );
  }

  /** The slow way, which keeps one line's fault from spoiling its neighbours. */
  private decodeEach(bytes: Uint8Array, position: number): Line[] {
    const { codec } = this;
    const lines: Line[] = [];
    let start = 0;
    for (let offset = 0; offset < bytes.length; offset += codec.unitBytes) {
      const unit = codec.unitAt(bytes, offset);
      if (unit !== LF && unit !== CR) continue;
      lines.push(this.decodeLine(bytes.subarray(start, offset), position + start));
      if (unit === CR && codec.unitAt(bytes, offset + codec.unitBytes) === LF)
        offset += codec.unitBytes;
      start = offset + codec.unitBytes;
    }
    if (start < bytes.length) lines.push(this.decodeLine(bytes.subarray(start), position + start));
    return lines;
  }

  private decodeLine(bytes: Uint8Array, position: number): Line {
    const { codec, file } = this;
    if (bytes.length > file.maxLineBytes) return () => this.tooLongError();
    const text = codec.decode(bytes);
    if (text !== undefined) return text;
    if (file.replacesInvalid) return codec.decodeReplacing(bytes);
    const copy = bytes.slice();
    return () =>
      new Error(
        `${file.name} is not valid ${codec.encoding} at byte offset ${position + codec.findInvalid(copy)}. ` +
          "Pass its real encoding, such as { encoding: 'windows-1252' }, or pass " +
          "{ onInvalid: 'replace' } to get U+FFFD in place of bad bytes.",
      );
  }
}
