import type { Capability, LegalHelper } from '../capability';
import type {
  AtLeast,
  Flattenable,
  ItemCallback,
  VisitCallback,
  WellKnown,
} from '../chain/types/common';
import type { Made } from '../chain/types/made';

export interface AsyncFrontIterator<T> {
  next(): PromiseLike<IteratorResult<T, unknown>>;
}

export interface AsyncBackIterator<T> {
  nextLast(): PromiseLike<IteratorResult<T, unknown>>;
}

type AsyncFlattenable<T> =
  AsyncIterable<T> | AsyncFrontIterator<T> | AsyncBackIterator<T> | Flattenable<T>;

type AsyncReducer<T, Total> = (total: Total, item: T, index: number) => Total | PromiseLike<Total>;

/** Each does what its sync namesake does. What a callback returns is awaited. */
interface AllAsyncHelpers<T, C extends Capability> {
  /** Replaces each item with what `fn` gives for it. One call runs at a time. */
  map<U>(fn: ItemCallback<T, U>): Made<'async', 'map', C, Awaited<U>>;
  /** Keeps the items that pass `fn`. */
  filter<S extends T>(fn: (item: T, index: number) => item is S): Made<'async', 'filter', C, S>;
  filter(fn: ItemCallback<T>): Made<'async', 'filter', C, T>;
  /** Replaces each item with the items of the sync or async iterable that `fn` gives. */
  flatMap<U>(
    fn: ItemCallback<T, AsyncFlattenable<U> | PromiseLike<AsyncFlattenable<U>>>,
  ): Made<'async', 'flatMap', C, Awaited<U>>;
  /** Shows each item to `fn` as it passes. */
  tap(fn: ItemCallback<T>): Made<'async', 'tap', C, T>;
  /** Swaps the two ends. */
  reverse(): Made<'async', 'reverse', C, T>;
  /** Supplies the missing end, by holding all that is left once that end is pulled. */
  buffered(): Made<'async', 'buffered', C, T>;
  /** The items from `start` up to `end`, as `Array.prototype.slice` picks them. */
  slice(start?: number, end?: number): Made<'async', 'slice', C, T>;
  /** Pairs each item with its index, as `[index, item]`. */
  indexed(): Made<'async', 'indexed', C, [number, T]>;
  /** The first `n` items. The pull after the last of them closes the input. */
  take(n: number): Made<'async', 'take', C, T>;
  /** The last `n` items. The result cannot be looped over; that of `slice(-n)` can. */
  takeLast(n: number): Made<'async', 'takeLast', C, T>;
  /** All but the first `n` items. */
  drop(n: number): Made<'async', 'drop', C, T>;
  /** All but the last `n` items. */
  dropLast(n: number): Made<'async', 'dropLast', C, T>;
  /** The items before the first one that fails `fn`. */
  takeWhile<S extends T>(
    fn: (item: T, index: number) => item is S,
  ): Made<'async', 'takeWhile', C, S>;
  takeWhile(fn: ItemCallback<T>): Made<'async', 'takeWhile', C, T>;
  /** Groups the items into new arrays of `n`. The last may be shorter. */
  chunks(n: number): Made<'async', 'chunks', C, T[]>;
  /** A view whose closing leaves this iterator open. */
  borrow(): Made<'async', 'borrow', C, T>;
  /** The items in a new array, front to back. */
  toArray(): Promise<T[]>;
  /** Consumes the items and says how many there were. */
  count(): Promise<number>;
  /** Calls `fn` for each item in turn. Several calls on one iterator share its items, as workers. */
  forEach<This = undefined>(fn: VisitCallback<T, This>, thisArg?: This): Promise<void>;
  /** Whether any item passes `fn`; `undefined` if `limit` items did not settle it. */
  some<This = undefined>(
    fn: VisitCallback<T, This>,
    thisArg?: This,
    limit?: undefined,
  ): Promise<boolean>;
  some<This>(
    fn: VisitCallback<T, This>,
    thisArg: This,
    limit?: number,
  ): Promise<boolean | undefined>;
  /** Whether every item passes `fn`; `undefined` if `limit` items did not settle it. */
  every<This = undefined>(
    fn: VisitCallback<T, This>,
    thisArg?: This,
    limit?: undefined,
  ): Promise<boolean>;
  every<This>(
    fn: VisitCallback<T, This>,
    thisArg: This,
    limit?: number,
  ): Promise<boolean | undefined>;
  /** The first item that passes `fn`, or `undefined`. */
  find<S extends T>(fn: (item: T, index: number) => item is S): Promise<S | undefined>;
  find(fn: ItemCallback<T>): Promise<T | undefined>;
  /** The last item that passes `fn`, or `undefined`. */
  findLast<S extends T>(fn: (item: T, index: number) => item is S): Promise<S | undefined>;
  findLast(fn: ItemCallback<T>): Promise<T | undefined>;
  /** Folds the items from the front. */
  reduce(fn: (total: T, item: T, index: number) => T | PromiseLike<T>): Promise<T>;
  reduce<U>(fn: AsyncReducer<T, U>, initial: U): Promise<U>;
  /** Folds the items from the back. */
  reduceRight(fn: (total: T, item: T, index: number) => T | PromiseLike<T>): Promise<T>;
  reduceRight<U>(fn: AsyncReducer<T, U>, initial: U): Promise<U>;
  /** The first item, or `undefined`. Closes the iterator. */
  first(): Promise<T | undefined>;
  /** The last item, or `undefined`. Closes the iterator. */
  last(): Promise<T | undefined>;
}

export type AsyncHelperName = keyof AllAsyncHelpers<unknown, Capability>;

type AsyncHelpers<T, C extends Capability> = Pick<
  AllAsyncHelpers<T, C>,
  LegalHelper<C> & AsyncHelperName
>;

interface AsyncClosable<C extends Capability> extends Record<
  WellKnown<'asyncDispose'>,
  () => Promise<void>
> {
  /** The ends that this iterator has. */
  readonly capability: AtLeast<C>;
  /** The exact number of items left once no pull is pending, `Infinity`, or `undefined`. */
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
    AsyncClosable<'double-ended'>,
    AsyncFront<T>,
    AsyncBack<T>,
    AsyncHelpers<T, 'double-ended'> {}

/** An async iterator that is sure to have a front. */
export interface AsyncForward<out T>
  extends AsyncClosable<'forward-only'>, AsyncFront<T>, AsyncHelpers<T, 'forward-only'> {}

/** An async iterator that is sure to have a back. It cannot be looped over. */
export interface AsyncBackward<out T>
  extends AsyncClosable<'backward-only'>, AsyncBack<T>, AsyncHelpers<T, 'backward-only'> {}
