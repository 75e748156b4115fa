import { type End, FRONT } from '../../core/ends';

/** A line and its place, in bytes of the file. `end` is past the line's ending. */
export interface LineWithOffsets {
  text: string;
  start: number;
  end: number;
}

/** A line that cannot be given out. Its error is thrown only if it is pulled. */
export interface Fault {
  readonly error: () => Error;
  /** Its text as far as that can be made out, which is enough to find its key. */
  readonly guess: string | undefined;
}

/** Decoded lines that follow each other. Those at `front <= index < back` are left. */
export class Batch {
  front = 0;
  back: number;

  constructor(
    readonly lines: readonly (string | Fault)[],
    /** If wanted: where each line starts, and then where the last one ends. */
    readonly bounds: readonly number[],
  ) {
    this.back = lines.length;
  }

  get isEmpty(): boolean {
    return this.front >= this.back;
  }

  take(end: End, withOffsets: boolean): string | LineWithOffsets {
    const index = end === FRONT ? this.front++ : --this.back;
    const line = this.lines[index];
    if (typeof line !== 'string') throw line.error();
    const text = detached(line);
    return withOffsets ? { text, start: this.bounds[index], end: this.bounds[index + 1] } : text;
  }

  /** The text in which to look for a line's key. */
  textAt(index: number): string {
    const line = this.lines[index];
    if (typeof line === 'string') return line;
    if (line.guess === undefined) throw line.error();
    return line.guess;
  }
}

export const NO_LINES = /* @__PURE__ */ new Batch([], []);

/** A line as long as the largest block is at least half of the text that it was cut from. */
const NO_NEED_TO_COPY = 1 << 24;

/**
 * A piece of a string keeps the whole string alive. Slicing a concatenation makes the engine copy
 * it first, so the result keeps only its own characters.
 */
function detached(line: string): string {
  return line.length < NO_NEED_TO_COPY ? ` ${line}`.slice(1) : line;
}
