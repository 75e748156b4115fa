import { Batch, type BadLine } from './batch';
import { Codec, MAX_STRING_LENGTH } from './encoding/codec';
import { LineEndings } from './encoding/line-endings';
import type { LinesRequest } from './options';

/** Beside its line, a buffer can hold this much of an ending and of a split code unit. */
const SLACK_BYTES = 6;

/** No encoding has more than three bytes for a code unit, so a longer line fits in no string. */
const MAX_LINE_BYTES = 3 * MAX_STRING_LENGTH;

/** How much of a line that is too long is decoded, so that its key can be looked for. */
export const PREFIX_BYTES = 4096;

/** Turns whole lines of bytes into a batch. */
export class LineDecoder {
  readonly endings: LineEndings;
  readonly codec: Codec;

  constructor(
    private readonly name: string,
    encoding: string,
    private readonly request: LinesRequest,
  ) {
    this.endings = new LineEndings(encoding, request.newline === 'any');
    this.codec = new Codec(encoding, request.Decoder);
  }

  /**
   * The lines of `bytes`, which are whole lines found at `position` in the file. There are none if
   * their text fails `isWorthSplitting`.
   */
  decode(
    bytes: Uint8Array,
    position: number,
    withOffsets: boolean,
    isWorthSplitting?: (text: string) => boolean,
  ): Batch {
    const text = this.mayHoldLongLine(bytes) ? undefined : this.codec.decode(bytes);
    if (text === undefined) return this.decodeEach(bytes, position);
    if (isWorthSplitting?.(text) === false) return new Batch();
    const lines = this.endings.split(text);
    return withOffsets ? this.withOffsets(lines, bytes, position) : new Batch(lines);
  }

  /** It hops by the longest line that is allowed, so it looks at few of the bytes. */
  mayHoldLongLine(bytes: Uint8Array): boolean {
    const { endings } = this;
    const { maxLineBytes } = this.request;
    for (let start = 0; bytes.length - start > maxLineBytes;) {
      const hop = endings.pastLastEnding(
        bytes.subarray(start, start + maxLineBytes + endings.unitBytes),
      );
      if (hop === 0) return true;
      start += hop;
    }
    return false;
  }

  /** Whether so many bytes, with no line start among them, are too long a line. */
  isTooLong(length: number): boolean {
    return length > Math.min(this.request.maxLineBytes + SLACK_BYTES, MAX_LINE_BYTES);
  }

  /** A line that is too long, of which `bytes` are the first. */
  tooLong(bytes: Uint8Array, position: number, length: number): BadLine {
    const prefix = bytes.subarray(0, PREFIX_BYTES);
    const guess = this.codec.decodeReplacing(
      prefix.subarray(0, this.endings.stopOfText(prefix, 0)),
    );
    return { kind: 'too long', error: () => this.tooLongError(length, position), guess };
  }

  /** `position` is the offset of any of the line's bytes. */
  tooLongError(length: number, position: number): RangeError {
    const { name, request } = this;
    if (length > request.maxLineBytes) {
      return new RangeError(
        `${name} has a line of more than ${request.maxLineBytes} bytes, at byte offset ` +
          `${position}. If it is a text file, raise maxLineBytes.`,
      );
    }
    return new RangeError(
      `${name} has a line of more than ${MAX_STRING_LENGTH} bytes, which is too long for a ` +
        'string, whatever maxLineBytes allows. Read it as a stream of bytes.',
    );
  }

  /** Adds the line that starts at `start` to `batch`, and returns where the next one starts. */
  addLine(batch: Batch, bytes: Uint8Array, start: number, position: number): number {
    const { endings } = this;
    const stop = endings.stopOfText(bytes, start);
    const end = stop + endings.lengthAt(bytes, stop);
    const line = this.decodeLine(bytes.subarray(start, stop), position + start, stop < end);
    batch.add(line, position + start, position + end);
    return end;
  }

  private withOffsets(lines: string[], bytes: Uint8Array, position: number): Batch {
    const { endings } = this;
    const bounds = [position];
    let start = 0;
    for (const line of lines) {
      // A line has at least as many units as characters, and usually just as many.
      const stop = endings.stopOfText(bytes, start + line.length * endings.unitBytes);
      start = stop + endings.lengthAt(bytes, stop);
      bounds.push(position + start);
    }
    return new Batch(lines, bounds.slice(0, -1), bounds.slice(1));
  }

  /** The slow way, which keeps one line's fault from spoiling its neighbours. */
  private decodeEach(bytes: Uint8Array, position: number): Batch {
    const batch = new Batch();
    for (let start = 0; start < bytes.length;) start = this.addLine(batch, bytes, start, position);
    return batch;
  }

  private decodeLine(bytes: Uint8Array, position: number, hasEnding: boolean): string | BadLine {
    const { codec, request } = this;
    if (bytes.length > request.maxLineBytes) return this.tooLong(bytes, position, bytes.length);
    const text = codec.decode(bytes);
    if (text !== undefined) return text;
    if (bytes.length > MAX_STRING_LENGTH) return this.tooLong(bytes, position, bytes.length);

    const pieces = codec.splitAtUnknown(bytes);
    const guess = pieces.map((piece) => codec.decodeReplacing(piece)).join('\ufffd');
    if (pieces.length > 1) {
      return { kind: 'undecodable', error: () => this.decoderError(position), guess };
    }
    if (request.onInvalid === 'replace') return guess;
    const copy = bytes.slice();
    return { kind: 'invalid', error: () => this.invalidError(copy, position, hasEnding), guess };
  }

  private decoderError(position: number): Error {
    return new Error(
      `${this.name} has characters that this runtime's ${this.codec.encoding} decoder lacks, in ` +
        `the line at byte offset ${position}. Pass a class that follows the WHATWG standard as ` +
        '{ TextDecoder }, such as that of the package @exodus/bytes. If the file has another ' +
        "encoding, pass that; { onInvalid: 'replace' } replaces only bytes that are surely bad.",
    );
  }

  private invalidError(bytes: Uint8Array, position: number, hasEnding: boolean): Error {
    const { codec, name } = this;
    const place = `byte offset ${position + codec.findInvalid(bytes)}`;
    const advice =
      "its real encoding, such as { encoding: 'windows-1252' }, or pass " +
      "{ onInvalid: 'replace' } to get U+FFFD in place of bad bytes.";
    if (hasEnding || !codec.mayGoOn(bytes)) {
      return new Error(`${name} is not valid ${codec.encoding} at ${place}. Pass ${advice}`);
    }
    return new Error(
      `${name} stops in the middle of a character, so it is not valid ${codec.encoding} at ${place}. ` +
        "If it is still being written, pass { unfinished: 'skip' } to leave its last line out. " +
        `If not, pass ${advice}`,
    );
  }
}
