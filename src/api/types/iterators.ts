import type { AtLeast, Capability } from '../../capability';
import type { WellKnown } from './common';
import type { Helpers } from './helpers';

export interface SyncProtocol<C extends Capability> extends Record<
  WellKnown<'dispose'>,
  () => void
> {
  /** The ends that this iterator has. */
  readonly capability: AtLeast<C>;
  /** The exact number of items left, `Infinity` if known to be endless, else `undefined`. */
  readonly size: number | undefined;
  readonly [Symbol.toStringTag]: string;
  /** Finishes the iterator at both ends and closes what it reads from. */
  return(value?: unknown): IteratorReturnResult<undefined>;
}

export interface Front<T> {
  /** Takes the first remaining item. */
  next(): IteratorResult<T, undefined>;
  [Symbol.iterator](): this;
}

export interface Back<T> {
  /** Takes the last remaining item. */
  nextLast(): IteratorResult<T, undefined>;
}

/** An iterator with both ends. They share the items and never cross. */
export interface DoubleEnded<out T>
  extends SyncProtocol<'double-ended'>, Front<T>, Back<T>, Helpers<T, 'double-ended', 'iterator'> {}

/** An iterator that is sure to have a front. */
export interface Forward<out T>
  extends SyncProtocol<'forward-only'>, Front<T>, Helpers<T, 'forward-only', 'iterator'> {}

/** An iterator that is sure to have a back. It cannot be looped over or spread. */
export interface Backward<out T>
  extends SyncProtocol<'backward-only'>, Back<T>, Helpers<T, 'backward-only', 'iterator'> {}
