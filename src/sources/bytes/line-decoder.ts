import { Batch, type Fault } from './batch';
import { Codec, MAX_STRING_LENGTH } from './codec';
import { Endings } from './endings';
import type { LinesRequest } from './options';

/** Beside its line, a window can hold this much of an ending and of a split code unit. */
const SLACK_BYTES = 6;

/** No encoding has more than three bytes for a code unit, so a longer line fits in no string. */
const MAX_LINE_BYTES = 3 * MAX_STRING_LENGTH;

/** Turns whole lines of bytes into a batch. */
export class LineDecoder {
  readonly endings: Endings;
  private readonly codec: Codec;

  constructor(
    private readonly name: string,
    encoding: string,
    private readonly request: LinesRequest,
  ) {
    this.endings = new Endings(encoding, request.newline === 'any');
    this.codec = new Codec(encoding, request.Decoder);
  }

  /** The lines of `bytes`, which are whole lines found at `position` in the file. */
  decode(bytes: Uint8Array, position: number, withBounds: boolean): Batch {
    const text = bytes.length <= this.request.maxLineBytes ? this.codec.decode(bytes) : undefined;
    if (text === undefined) return this.decodeEach(bytes, position);
    const lines = this.endings.split(text);
    return new Batch(lines, withBounds ? this.boundsOf(lines, bytes, position) : []);
  }

  /** Throws if so many bytes, with no line start among them, are too long a line. */
  requireRoomFor(length: number): void {
    if (length > this.request.maxLineBytes + SLACK_BYTES) throw this.tooLongError();
    if (length > MAX_LINE_BYTES) throw this.noStringError();
  }

  private boundsOf(lines: readonly string[], bytes: Uint8Array, position: number): number[] {
    const { endings } = this;
    const bounds = [position];
    let start = 0;
    for (const line of lines) {
      // A line has at least as many units as characters, and usually just as many.
      const stop = endings.stopOfText(bytes, start + line.length * endings.unitBytes);
      start = stop + endings.lengthAt(bytes, stop);
      bounds.push(position + start);
    }
    return bounds;
  }

  /** The slow way, which keeps one line's fault from spoiling its neighbours. */
  private decodeEach(bytes: Uint8Array, position: number): Batch {
    const { endings } = this;
    const lines: (string | Fault)[] = [];
    const bounds = [position];
    for (let start = 0; start < bytes.length;) {
      const stop = endings.stopOfText(bytes, start);
      lines.push(
        this.decodeLine(bytes.subarray(start, stop), position + start, stop < bytes.length),
      );
      start = stop + endings.lengthAt(bytes, stop);
      bounds.push(position + start);
    }
    return new Batch(lines, bounds);
  }

  private decodeLine(bytes: Uint8Array, position: number, hasEnding: boolean): string | Fault {
    const { codec, request } = this;
    if (bytes.length > request.maxLineBytes) {
      return { error: () => this.tooLongError(), guess: undefined };
    }
    const text = codec.decode(bytes);
    if (text !== undefined) return text;
    if (bytes.length > MAX_STRING_LENGTH) {
      return { error: () => this.noStringError(), guess: undefined };
    }

    const guess = codec.decodeReplacing(bytes);
    if (codec.mayBeBeyondDecoder(bytes)) return { error: () => this.decoderError(position), guess };
    if (request.onInvalid === 'replace') return guess;
    const copy = bytes.slice();
    return { error: () => this.invalidError(copy, position, hasEnding), guess };
  }

  private tooLongError(): RangeError {
    return new RangeError(
      `${this.name} has a line of more than ${this.request.maxLineBytes} bytes. ` +
        'If it is a text file, raise maxLineBytes.',
    );
  }

  private noStringError(): RangeError {
    return new RangeError(
      `${this.name} has a line of more than ${MAX_STRING_LENGTH} bytes, which is too long for a ` +
        'string, whatever maxLineBytes allows. Read it as a stream of bytes.',
    );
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
