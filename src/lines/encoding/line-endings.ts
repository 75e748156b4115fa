import { CR, LF } from '../../sources/text/lines';

/**
 * Finds line endings in bytes. In every encoding that we accept, a code unit of LF or CR is never
 * part of a character. Offsets must be multiples of `unitBytes`.
 */
export class LineEndings {
  readonly unitBytes: 1 | 2;
  private readonly isLittleEndian: boolean;

  constructor(
    encoding: string,
    /** Whether a CR with no LF after it ends a line. */
    readonly acceptsCR: boolean,
  ) {
    this.unitBytes = encoding.startsWith('utf-16') ? 2 : 1;
    this.isLittleEndian = encoding === 'utf-16le';
  }

  /** The code unit at `offset`, or `undefined` if `bytes` stops before it does. */
  unitAt(bytes: Uint8Array, offset: number): number | undefined {
    if (offset + this.unitBytes > bytes.length) return undefined;
    if (this.unitBytes === 1) return bytes[offset];
    const first = bytes[offset];
    const second = bytes[offset + 1];
    return this.isLittleEndian ? first | (second << 8) : (first << 8) | second;
  }

  /** Whether the unit before `offset` is an ending, or else the first half of one. */
  followsEnding(bytes: Uint8Array, offset: number): boolean {
    const before = this.unitAt(bytes, offset - this.unitBytes);
    return before === LF || (before === CR && this.acceptsCR);
  }

  /** Whether a line is sure to start at `offset`. After a CR, that takes the next unit to tell. */
  startsLine(bytes: Uint8Array, offset: number): boolean {
    const before = this.unitAt(bytes, offset - this.unitBytes);
    if (before === LF) return true;
    return before === CR && this.acceptsCR && (this.unitAt(bytes, offset) ?? LF) !== LF;
  }

  /** The first line start from `earliest` to `latest`. */
  firstStart(bytes: Uint8Array, earliest: number, latest: number): number | undefined {
    for (let offset = earliest; offset <= latest; offset += this.unitBytes) {
      if (this.startsLine(bytes, offset)) return offset;
    }
    return undefined;
  }

  /** The last line start. The first `scanned` bytes are known to hold none. */
  lastStart(bytes: Uint8Array, scanned: number): number | undefined {
    const { unitBytes } = this;
    const earliest = Math.max(unitBytes, scanned - unitBytes);
    for (let offset = this.alignDown(bytes.length); offset >= earliest; offset -= unitBytes) {
      if (this.startsLine(bytes, offset)) return offset;
    }
    return undefined;
  }

  /**
   * How many of the bytes are whole lines, when more may come. A writer may pause after a CR, so that
   * ends a line at once, unless the line's offsets are wanted: they depend on whether an LF follows.
   */
  wholeLength(bytes: Uint8Array, scanned: number, withOffsets: boolean): number | undefined {
    const stop = this.alignDown(bytes.length);
    const isWhole = stop > 0 && !withOffsets && this.followsEnding(bytes, stop);
    return isWhole ? stop : this.lastStart(bytes, scanned);
  }

  /** Whether the last unit is a CR. An LF that comes next then belongs to the same ending. */
  stopsAtCR(bytes: Uint8Array): boolean {
    return this.unitAt(bytes, bytes.length - this.unitBytes) === CR;
  }

  /** The offset just past the last ending, taking the bytes to be all that there are; else 0. */
  pastLastEnding(bytes: Uint8Array): number {
    let offset = this.alignDown(bytes.length);
    while (offset > 0 && !this.followsEnding(bytes, offset)) offset -= this.unitBytes;
    return offset;
  }

  /** In whole lines, where the text of the one at `offset` stops. */
  stopOfText(bytes: Uint8Array, offset: number): number {
    for (const { unitBytes } = this; offset < bytes.length; offset += unitBytes) {
      // No byte of an ending is more than CR, which rules out most places at a glance.
      if (bytes[offset] <= CR && this.lengthAt(bytes, offset) > 0) return offset;
    }
    return bytes.length;
  }

  /** In whole lines, where the one that holds `offset` starts. */
  startOfLine(bytes: Uint8Array, offset: number): number {
    const { unitBytes } = this;
    // Not by `alignDown`: V8 has seen it take file sizes, and would count in floats, at half the speed.
    for (let start = offset - (offset % unitBytes); start > 0; start -= unitBytes) {
      if (bytes[start - 1] <= CR && this.startsLine(bytes, start)) return start;
    }
    return 0;
  }

  /** In whole lines, the bytes of the ending that starts at `offset`; 0 if none does. */
  lengthAt(bytes: Uint8Array, offset: number): number {
    const { unitBytes } = this;
    const unit = this.unitAt(bytes, offset);
    if (unit === LF) return unitBytes;
    if (unit !== CR) return 0;
    if (this.unitAt(bytes, offset + unitBytes) === LF) return 2 * unitBytes;
    return this.acceptsCR ? unitBytes : 0;
  }

  /** The lines of decoded text. */
  split(text: string): string[] {
    const withCR = this.acceptsCR ? /\r\n?|\n/ : /\r?\n/;
    const lines = text.split(text.includes('\r') ? withCR : '\n');
    if (lines.at(-1) === '') lines.pop();
    return lines;
  }

  alignDown(offset: number): number {
    return offset - (offset % this.unitBytes);
  }

  alignUp(offset: number): number {
    return offset + (offset % this.unitBytes);
  }
}
