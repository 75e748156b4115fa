import type { AtLeast, Capability } from '../../capability';
import type { WellKnown } from './common';
import type { Helpers } from './helpers';

interface AsyncProtocol<C extends Capability> extends Record<
  WellKnown<'asyncDispose'>,
  () => Promise<void>
> {
  /** The ends that this iterator has. */
  readonly capability: AtLeast<C>;
  /**
   * The exact number of items left, with those on their way. It may be `Infinity` or `undefined`.
   */
  readonly size: number | undefined;
  /** Finishes the iterator, after the pulls already made, and closes what it reads from. */
  return(value?: unknown): Promise<IteratorReturnResult<undefined>>;
}

interface AsyncFront<T> {
  /** Takes the first remaining item. Overlapping pulls are answered in call order. */
  next(): Promise<IteratorResult<T, undefined>>;
  [Symbol.asyncIterator](): this;
}

interface AsyncBack<T> {
  /** Takes the last remaining item. Overlapping pulls are answered in call order. */
  nextLast(): Promise<IteratorResult<T, undefined>>;
}

/** An async iterator with both ends. They share the items and never cross. */
export interface AsyncDoubleEnded<out T>
  extends
    AsyncProtocol<'double-ended'>,
    AsyncFront<T>,
    AsyncBack<T>,
    Helpers<T, 'double-ended', 'async'> {}

/** An async iterator that is sure to have a front. */
export interface AsyncForward<out T>
  extends AsyncProtocol<'forward-only'>, AsyncFront<T>, Helpers<T, 'forward-only', 'async'> {}

/** An async iterator that is sure to have a back. It cannot be looped over. */
export interface AsyncBackward<out T>
  extends AsyncProtocol<'backward-only'>, AsyncBack<T>, Helpers<T, 'backward-only', 'async'> {}
