import type { End } from './ends';
import type { Size } from './size';

export const DONE = Symbol('done');
export type Done = typeof DONE;

export type Callback<T, R = unknown> = (item: T, index: number) => R;

/**
 * A sequence being consumed from its two ends, sync or async. The table ensures that a cursor is
 * only pulled at an end it has, so cursors do not check.
 *
 * The invariant: a cursor that has given `DONE`, thrown from a pull or been closed is *finished*.
 * It has released what it held, every later pull gives `DONE`, and closing it does nothing.
 * So no caller tracks whether its input is still open.
 */
export interface AnyCursor<Pulled = unknown, Closed = unknown> {
  readonly isAsync?: boolean;
  /** Whether `skip` is O(1), runs no callback and takes a negative count. */
  readonly isSeekable?: boolean;
  pull(end: End): Pulled;
  size(): Size;
  close(): Closed;
  /** Discards up to `count` items at `end`. As in `slice`, `-n` means all but `n`. */
  skip(end: End, count: number): unknown;
}

/**
 * Only four classes implement this: `Indexed`, `Mapped`, `Filter` and `Stepper`. V8 inlines a
 * call that sees at most four, so all else is written as `Steps`.
 */
export type Cursor<T> = AnyCursor<T | Done, void>;

export type AsyncCursor<T> = AnyCursor<Promise<T | Done>, Promise<void>>;

/**
 * What a helper or source does, without the invariant. A stepper adds that: it makes one call at a
 * time, closes once, and then lets go of the steps and all they hold.
 *
 * By default the size is unknown, a skip is so many pulls, and closing closes `input`.
 * Most are closures. The hottest are classes, whose methods V8 optimizes better.
 */
export interface Steps<Pulled> extends Partial<AnyCursor<Pulled>> {
  readonly input?: AnyCursor;
  /** Marks the steps that fusion can write out. */
  readonly kind?: 'take' | 'reverse' | undefined;
  /** The result with which a wrapped iterator said that it was done. It outlives the steps. */
  readonly lastResult?: { readonly value?: unknown } | undefined;
  readonly pull: (end: End) => Pulled;
}

export function closeSteps(steps: Steps<unknown>): unknown {
  return (steps.close ? steps : steps.input)?.close?.();
}
