import type { Meet } from '../capability';
import type { Ends, FrontIterator } from '../chain/types/common';
import type { Member } from '../chain/types/made';
import type { CapabilityOfSource, ItemOf, Source } from '../chain/types/sources';
import { isObject } from '../core/arguments';
import type { AsyncCursor } from '../core/cursor';
import { OPEN_ASYNC } from '../core/handle';
import { fromEndsAsync as openEnds } from '../sources/async/from-ends';
import { openAsync } from '../sources/async/open';
import { asyncChainOf } from './chain';
import type {
  AsyncBackIterator,
  AsyncBackward,
  AsyncDoubleEnded,
  AsyncForward,
  AsyncFrontIterator,
} from './types';

/**
 * An async iterator with the ends that `source` has. It takes what `from` takes, and async
 * iterables and iterators, such as a Node stream or a `ReadableStream`. Items are awaited.
 *
 * Cost: a few promises for each pull.
 * @example
 * await fromAsync([Promise.resolve(1), 2, 3]).dropLast(1).toArray(); // => [1, 2]
 */
export function fromAsync<T>(source: {
  [Symbol.asyncIterator](): AsyncFrontIterator<T> & AsyncBackIterator<T>;
}): AsyncDoubleEnded<Awaited<T>>;
export function fromAsync<T>(source: AsyncIterable<T>): AsyncForward<Awaited<T>>;
export function fromAsync<T>(
  source: AsyncFrontIterator<T> & AsyncBackIterator<T>,
): AsyncDoubleEnded<Awaited<T>>;
export function fromAsync<T>(source: AsyncFrontIterator<T>): AsyncForward<Awaited<T>>;
export function fromAsync<T>(source: AsyncBackIterator<T>): AsyncBackward<Awaited<T>>;
export function fromAsync<T>(source: readonly T[]): AsyncDoubleEnded<Awaited<T>>;
export function fromAsync<S extends Source<unknown>>(
  source: S,
): Member<'async', Meet<CapabilityOfSource<S>>, Awaited<ItemOf<S>>>;
export function fromAsync<T>(source: AsyncIterable<T> | Iterable<T>): AsyncForward<Awaited<T>>;
export function fromAsync(source: unknown): unknown {
  if (isObject(source) && OPEN_ASYNC in source) return source;
  return asyncChainOf(...openAsync('fromAsync', source));
}

type OneWay<T> =
  | AsyncIterable<T>
  | AsyncFrontIterator<T>
  | Iterable<T | PromiseLike<T>>
  | FrontIterator<T | PromiseLike<T>>;

/**
 * `fromEnds` for cursors that are async, or that take time to open. `compare` and `key` stay sync.
 *
 * Cost: O(1) memory. A cursor is opened only when its end is first pulled.
 * @example
 * const ids = fromEndsAsync({
 *   forward: async () => [1, 2, 3],
 *   backward: async () => [3, 2, 1],
 *   key: (id) => id,
 * });
 * await ids.takeLast(2).toArray(); // => [2, 3]
 */
export function fromEndsAsync<T>(
  ends: Ends<T, OneWay<T> | PromiseLike<OneWay<T>>>,
): AsyncDoubleEnded<T> {
  return asAsyncDoubleEnded(openEnds<T>(ends));
}

/** An async chain under its public type, which shows only what the table allows. */
export function asAsyncDoubleEnded<T>(cursor: AsyncCursor<T>): AsyncDoubleEnded<T> {
  return asyncChainOf('double-ended', cursor) as unknown as AsyncDoubleEnded<T>;
}
