import type { Flattenable, ItemCallback } from '../api/types/common';
import type { WhileOptions } from '../api/types/lazy';
import type { ItemOf, Source } from '../api/types/sources';
import { CAPABILITY_TABLE as TABLE } from '../capability';
import * as helpers from '../helpers/index';
import { lazyStep } from './step';
import type { Step } from './types';

// The manual's reference has the details of each helper, under the name of its method.

/**
 * Replaces each item with what `fn` returns for it. From the back of an unknown size, the index is
 * negative.
 */
export function map<T, U>(fn: ItemCallback<T, U>): Step<'map', T, [U]>;
export function map(...args: unknown[]): unknown {
  return lazyStep('map', TABLE.map, helpers.map, args);
}

/**
 * Keeps the items that pass `fn`, and narrows their type if it is a type guard. From the back of an
 * unknown size, the index is negative.
 */
export function filter<T, S extends T>(
  fn: (item: T, index: number) => item is S,
): Step<'filter', T, [S]>;
export function filter<T>(fn: ItemCallback<T>): Step<'filter', T>;
export function filter(...args: unknown[]): unknown {
  return lazyStep('filter', TABLE.filter, helpers.filter, args);
}

/** Replaces each item with the items of the iterable or iterator that `fn` returns. */
export function flatMap<T, U>(fn: ItemCallback<T, Flattenable<U>>): Step<'flatMap', T, [U]>;
export function flatMap(...args: unknown[]): unknown {
  return lazyStep('flatMap', TABLE.flatMap, helpers.flatMap, args);
}

/** `Flattenable`, spelled out so that a user's declarations can hold it. */
type Nested =
  | (Iterable<unknown> & object)
  | { next(): IteratorResult<unknown> }
  | { nextLast(): IteratorResult<unknown> }
  | { iter(): { nextLast(): IteratorResult<unknown> } };

/** Replaces each item, which must be an iterable or an iterator, with its items. */
export function flat(): Step<'flat', Nested>;
export function flat(...args: unknown[]): unknown {
  return lazyStep('flat', TABLE.flat, helpers.flat, args);
}

/** Calls `fn` for each item as it is pulled, and passes the item on. */
export function tap<T>(fn: ItemCallback<T>): Step<'tap', T>;
export function tap(...args: unknown[]): unknown {
  return lazyStep('tap', TABLE.tap, helpers.tap, args);
}

/** The running total after each item. With no `initial`, the first item is the first total. */
export function scan<T>(fn: (total: T, item: T, index: number) => T): Step<'scan', T, [T]>;
export function scan<T, U>(
  fn: (total: U, item: T, index: number) => U,
  initial: U,
): Step<'scan', T, [U]>;
export function scan(...args: unknown[]): unknown {
  return lazyStep('scan', TABLE.scan, helpers.scan, args);
}

/** Drops each item whose key has been seen before. By default an item is its own key. */
export function unique<T>(key?: ItemCallback<T>): Step<'unique', T>;
export function unique(...args: unknown[]): unknown {
  return lazyStep('unique', TABLE.unique, helpers.unique, args);
}

/** Puts `separator` between each two items. */
export function intersperse<S>(separator: S): Step<'intersperse', unknown, [S]>;
export function intersperse(...args: unknown[]): unknown {
  return lazyStep('intersperse', TABLE.intersperse, helpers.intersperse, args);
}

/** Swaps the two ends. Nothing is read or copied. */
export function reverse(): Step<'reverse'>;
export function reverse(...args: unknown[]): unknown {
  return lazyStep('reverse', TABLE.reverse, helpers.reverse, args);
}

/** Supplies a missing end. Pulling that end reads all the remaining items into memory. */
export function buffered(): Step<'buffered'>;
export function buffered(...args: unknown[]): unknown {
  return lazyStep('buffered', TABLE.buffered, helpers.buffered, args);
}

/** The items from `start` up to `end`, as `Array.prototype.slice` picks them. */
export function slice(start?: number, end?: number): Step<'slice'>;
export function slice(...args: unknown[]): unknown {
  return lazyStep('slice', TABLE.slice, helpers.slice, args);
}

/** Pairs each item with its index, as `[index, item]`. The result has no back. */
export function indexed(): Step<'indexed'>;
export function indexed(...args: unknown[]): unknown {
  return lazyStep('indexed', TABLE.indexed, helpers.indexed, args);
}

/** Pairs each item with its position from the front, whichever end is read. */
export function entries(): Step<'entries'>;
export function entries(...args: unknown[]): unknown {
  return lazyStep('entries', TABLE.entries, helpers.entries, args);
}

/** The items at positions 0, `n`, `2n` and so on. */
export function stepBy(n: number): Step<'stepBy'>;
export function stepBy(...args: unknown[]): unknown {
  return lazyStep('stepBy', TABLE.stepBy, helpers.stepBy, args);
}

/** Pairs each item with the one at the same position in `other`, as `[a, b]` or `fn(a, b)`. */
export function zipWith<S extends Source<unknown>>(
  other: S,
  fn?: undefined,
): Step<'zipWith', unknown, [ItemOf<S>]>;
export function zipWith<T, S extends Source<unknown>, U>(
  other: S,
  fn: (a: T, b: ItemOf<S>) => U,
): Step<'zipWith', T, [ItemOf<S>, U]>;
export function zipWith(...args: unknown[]): unknown {
  return lazyStep('zipWith', TABLE.zipWith, helpers.zipWith, args);
}

/** The first `n` items. */
export function take(n: number): Step<'take'>;
export function take(...args: unknown[]): unknown {
  return lazyStep('take', TABLE.take, helpers.take, args);
}

/** The last `n` items, which can be read only from the back. To loop over them, use `slice(-n)`. */
export function takeLast(n: number): Step<'takeLast'>;
export function takeLast(...args: unknown[]): unknown {
  return lazyStep('takeLast', TABLE.takeLast, helpers.takeLast, args);
}

/** All but the first `n` items. */
export function drop(n: number): Step<'drop'>;
export function drop(...args: unknown[]): unknown {
  return lazyStep('drop', TABLE.drop, helpers.drop, args);
}

/** All but the last `n` items. */
export function dropLast(n: number): Step<'dropLast'>;
export function dropLast(...args: unknown[]): unknown {
  return lazyStep('dropLast', TABLE.dropLast, helpers.dropLast, args);
}

/** The items before the first one that fails `fn`. */
export function takeWhile<T, S extends T>(
  fn: (item: T, index: number) => item is S,
  options?: WhileOptions<false>,
): Step<'takeWhile', T, [S]>;
export function takeWhile<T>(fn: ItemCallback<T>, options?: WhileOptions): Step<'takeWhile', T>;
export function takeWhile(...args: unknown[]): unknown {
  return lazyStep('takeWhile', TABLE.takeWhile, helpers.takeWhile, args);
}

/** The items after the last one that fails `fn`. */
export function takeLastWhile<T, S extends T>(
  fn: (item: T, index: number) => item is S,
  options?: WhileOptions<false>,
): Step<'takeLastWhile', T, [S]>;
export function takeLastWhile<T>(
  fn: ItemCallback<T>,
  options?: WhileOptions,
): Step<'takeLastWhile', T>;
export function takeLastWhile(...args: unknown[]): unknown {
  return lazyStep('takeLastWhile', TABLE.takeLastWhile, helpers.takeLastWhile, args);
}

/** Drops items from the front for as long as they pass `fn`. */
export function dropWhile<T>(fn: ItemCallback<T>): Step<'dropWhile', T>;
export function dropWhile(...args: unknown[]): unknown {
  return lazyStep('dropWhile', TABLE.dropWhile, helpers.dropWhile, args);
}

/** Drops items from the back for as long as they pass `fn`. */
export function dropLastWhile<T>(fn: ItemCallback<T>): Step<'dropLastWhile', T>;
export function dropLastWhile(...args: unknown[]): unknown {
  return lazyStep('dropLastWhile', TABLE.dropLastWhile, helpers.dropLastWhile, args);
}

/** Groups the items into new arrays of `n`, counted from the front. */
export function chunks(n: number): Step<'chunks'>;
export function chunks(...args: unknown[]): unknown {
  return lazyStep('chunks', TABLE.chunks, helpers.chunks, args);
}

/** Groups the items into new arrays of `n`, counted from the back. */
export function chunksLast(n: number): Step<'chunksLast'>;
export function chunksLast(...args: unknown[]): unknown {
  return lazyStep('chunksLast', TABLE.chunksLast, helpers.chunksLast, args);
}

/** Every run of `n` neighbours, each in a new array, read from the front. */
export function windows(n: number, undersized?: 'only-full' | 'allow-partial'): Step<'windows'>;
export function windows(...args: unknown[]): unknown {
  return lazyStep('windows', TABLE.windows, helpers.windows, args);
}

/** Every run of `n` neighbours, each in a new array, read from the back. */
export function windowsLast(
  n: number,
  undersized?: 'only-full' | 'allow-partial',
): Step<'windowsLast'>;
export function windowsLast(...args: unknown[]): unknown {
  return lazyStep('windowsLast', TABLE.windowsLast, helpers.windowsLast, args);
}

/** Groups neighbours into arrays for as long as `fn` says that they belong together. */
export function chunkBy<T>(fn: (earlier: T, later: T) => unknown): Step<'chunkBy', T>;
export function chunkBy(...args: unknown[]): unknown {
  return lazyStep('chunkBy', TABLE.chunkBy, helpers.chunkBy, args);
}

/** Groups neighbours that have the same key into arrays. */
export function chunkOn<T>(key: (item: T) => unknown): Step<'chunkOn', T>;
export function chunkOn(...args: unknown[]): unknown {
  return lazyStep('chunkOn', TABLE.chunkOn, helpers.chunkOn, args);
}
