import { type End, FRONT } from '../core/ends';

/** A line and its place, in bytes of the file. `end` is past the line's ending. */
export interface LineWithOffsets {
  text: string;
  start: number;
  end: number;
}

/** A line that cannot be given out. Its error is thrown only if it is pulled. */
export interface BadLine {
  /** Bytes that are not valid, characters that the decoder lacks, or too many bytes. */
  readonly kind: 'invalid' | 'undecodable' | 'too long';
  readonly error: () => Error;
  /** Its text as far as that can be made out, which is enough to find its key. */
  readonly guess: string;
}

/** Decoded lines, in the file's order. Those at `front <= index < back` are left. */
export class Batch {
  front = 0;
  back: number;
  /** Which of them are wanted. It is the user's pattern, so it runs only on a line that is taken. */
  keeps: ((line: string | BadLine) => boolean) | undefined = undefined;

  constructor(
    readonly lines: (string | BadLine)[] = [],
    /** Each line's offsets, if they are wanted. */
    readonly starts: number[] = [],
    readonly ends: number[] = [],
  ) {
    this.back = lines.length;
  }

  get isEmpty(): boolean {
    return this.front >= this.back;
  }

  isWanted(index: number): boolean {
    return this.keeps === undefined || this.keeps(this.lines[index]);
  }

  /** Takes one line, and gives it if it is wanted. */
  take(end: End, withOffsets: boolean): string | LineWithOffsets | undefined {
    const index = end === FRONT ? this.front++ : --this.back;
    if (!this.isWanted(index)) return undefined;
    const line = this.lines[index];
    if (typeof line !== 'string') throw line.error();
    const text = detached(line);
    return withOffsets ? { text, start: this.starts[index], end: this.ends[index] } : text;
  }

  add(line: string | BadLine, start: number, end: number): void {
    this.back = this.lines.push(line);
    this.starts.push(start);
    this.ends.push(end);
  }

  /** Drops the lines that fail `test`, which sees each once and in order. None may have been taken yet. */
  retain(test: (line: string | BadLine, index: number) => boolean): this {
    const { lines, starts, ends } = this;
    const hasOffsets = starts.length > 0;
    // The lines before the first that fails are in their places already.
    let kept = lines.findIndex((line, index) => !test(line, index));
    if (kept < 0) return this;
    for (let index = kept + 1; index < lines.length; index++) {
      if (!test(lines[index], index)) continue;
      if (hasOffsets) {
        starts[kept] = starts[index];
        ends[kept] = ends[index];
      }
      lines[kept++] = lines[index];
    }
    this.back = lines.length = kept;
    if (hasOffsets) starts.length = ends.length = kept;
    return this;
  }

  /** Adds the wanted lines of another batch, with their offsets if it has them. */
  addAll(other: Batch): void {
    const { lines, starts, ends } = other;
    for (let index = other.front; index < other.back; index++) {
      if (!other.isWanted(index)) continue;
      if (starts.length > 0) this.add(lines[index], starts[index], ends[index]);
      else this.back = this.lines.push(lines[index]);
    }
  }

  /** Drops the lines that start before `offset`. It needs their offsets, unless that is 0. */
  startAt(offset: number): this {
    while (!this.isEmpty && this.starts[this.front] < offset) this.front++;
    return this;
  }
}

export const NO_LINES = /* @__PURE__ */ new Batch();

/** A line as long as the largest block is at least half of the text that it was cut from. */
const NO_NEED_TO_COPY = 16_777_216;

/**
 * A piece of a string keeps the whole string alive. Slicing a concatenation makes the engine copy
 * it first, so the result keeps only its own characters.
 */
function detached(line: string): string {
  return line.length < NO_NEED_TO_COPY ? ` ${line}`.slice(1) : line;
}
