import { type End, opposite } from './ends';
import { minus, type Size } from './size';

export const DONE = Symbol('done');
export type Done = typeof DONE;

export type Callback<T, R = unknown> = (item: T, index: number) => R;

/** What argument checks and consumers need of a cursor, sync or async. */
export interface Input {
  size(): Size;
  /** Closes on the way out with an error, which wins over any error from closing. */
  abandon(): unknown;
}

/**
 * A sequence being consumed from its two ends. The table ensures that a cursor is only pulled at
 * an end it has, so cursors do not check.
 *
 * The invariant: a cursor that has given `DONE`, thrown from a pull or been closed is *finished*.
 * It has released what it held, every later pull gives `DONE`, and closing it does nothing.
 * So no caller tracks whether its input is still open.
 */
export abstract class Cursor<T> implements Input {
  abstract pull(end: End): T | Done;

  abstract size(): Size;

  abstract close(): void;

  abandon(): void {
    try {
      this.close();
    } catch {
      // The caller is about to throw the error that matters.
    }
  }

  /** Whether `skip` and `narrow` are O(1) and run no callback. */
  seekable(): boolean {
    return false;
  }

  /** Discards up to `count` items at `end`. */
  skip(end: End, count: number): void {
    while (count > 0 && this.pull(end) !== DONE) count--;
  }

  /** Discards all but the `count` items nearest to `end`. For seekable, double-ended cursors. */
  narrow(end: End, count: number): void {
    this.skip(opposite(end), minus(this.size() as number, count));
  }

  /** What a wrapped generator returned. */
  finalValue(): unknown {
    return undefined;
  }
}
