import fc from 'fast-check';
import fs from 'node:fs';
import path from 'node:path';
import { followLines } from '../../src/node';
import { bytes, passesSoon, expectNothingOpen, scratchFolder } from '../support/files';
import { often } from '../support/sources';

const { folder } = scratchFolder();
const log = path.join(folder, 'app.log');
const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length;

/** Writes numbered lines, a few bytes at a time, and knows what a follower must give. */
class Writer {
  expected = [];
  /** The line that is being written, and how many of its bytes have been. */
  line = undefined;
  written = 0;
  count = 0;
  descriptor = fs.openSync(log, 'ax');

  constructor(ending) {
    this.ending = ending;
  }

  write(length) {
    for (let left = length; left > 0;) {
      this.line ??= `${this.count++} é上𝌆`;
      const piece = bytes(this.line, this.ending).subarray(this.written, this.written + left);
      this.written += fs.writeSync(this.descriptor, piece);
      left -= piece.length;
      if (this.written === bytes(this.line, this.ending).length) this.endLine(this.line);
    }
  }

  /** Goes on to the end of the line's text, so that a rotation cuts no character in two. */
  finishText() {
    if (this.line) this.write(bytes(this.line).length - this.written);
  }

  endLine(given) {
    if (given) this.expected.push(given);
    this.line = undefined;
    this.written = 0;
  }

  /** The old file gets `lateBytes` more while the new one is still empty. */
  replace(remove, lateBytes) {
    remove();
    const next = fs.openSync(log, 'ax');
    this.write(lateBytes);
    this.finishText();
    this.endLine(this.line);
    fs.closeSync(this.descriptor);
    this.descriptor = next;
    this.write(20);
  }

  truncate(regrownBytes) {
    fs.ftruncateSync(this.descriptor);
    this.endLine(undefined);
    this.write(regrownBytes);
  }
}

const steps = fc.oneof(
  { weight: 4, arbitrary: fc.record({ kind: fc.constant('write'), length: fc.nat(40) }) },
  { weight: 2, arbitrary: fc.record({ kind: fc.constantFrom('catch up', 'pause') }) },
  fc.record({ kind: fc.constantFrom('rename', 'delete'), length: fc.nat(40) }),
  fc.record({ kind: fc.constant('truncate'), length: fc.integer({ min: 20, max: 400 }) }),
);

test('every line comes once and in order, whatever is done to the file', () =>
  fc.assert(
    fc.asyncProperty(
      fc.nat(100),
      fc.nat(4),
      fc.constantFrom('\n', '\r\n'),
      fc.constantFrom(undefined, 1, 7),
      fc.array(steps, { maxLength: 12, size: 'max' }),
      async (backlog, last, ending, blockSize, script) => {
        const timersBefore = timers();
        fs.rmSync(log, { force: true });
        const writer = new Writer(ending);
        writer.write(backlog);
        writer.expected = last === 0 ? [] : writer.expected.slice(-last);

        const stop = new AbortController();
        const given = [];
        const options = { last, blockSize, interval: 1, newline: 'lf', signal: stop.signal };
        const following = followLines(log, options).forEach((line) => void given.push(line));
        const outcome = following.catch((error) => error);
        const pause = () => new Promise((resolve) => setTimeout(resolve, 1));
        const catchUp = async () => {
          for (let turn = 0; given.length < writer.expected.length && turn < 5000; turn++)
            await pause();
        };

        try {
          for (const { kind, length } of script) {
            if (kind === 'write') writer.write(length);
            else if (kind === 'pause') await pause();
            else {
              // What is truncated before it is read is lost, and so is a file that nobody has opened.
              if (kind !== 'catch up' && writer.line?.length)
                writer.write(bytes(writer.line, ending).length - writer.written);
              await catchUp();
              writer.write(kind === 'catch up' ? 0 : length % 9);
            }
            if (kind === 'rename') writer.replace(() => fs.renameSync(log, `${log}.1`), length);
            if (kind === 'delete') writer.replace(() => fs.unlinkSync(log), length);
            if (kind === 'truncate') writer.truncate(length);
          }
          await catchUp();
          await pause();
        } finally {
          stop.abort('stopped');
          fs.closeSync(writer.descriptor);
        }
        expect(await outcome).toBe('stopped');
        expect(given.map((line) => line.replace(/\r$/, ''))).toEqual(writer.expected);
        await passesSoon(() => expectNothingOpen(folder));
        expect(timers()).toBe(timersBefore);
      },
    ),
    often(1),
  ));
