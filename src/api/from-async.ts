import { type AbortOptions, readSourceSignal } from '../async/abortable';
import { ASYNC } from '../async/async-mode';
import type { Capability, Meet } from '../capability';
import { isObject } from '../core/checks/arguments';
import { refuseCallback } from '../core/checks/familiar-arguments';
import { ITERATE_ASYNC } from '../core/symbols';
import { declaredSize, type SizeOptions, withSize } from '../sources/declared-size';
import { FromEnds } from '../sources/ends/from-ends';
import { ownCursor } from '../sources/open';
import { abortableIteratorOf, asAsyncDoubleEnded } from './async-iterator';
import { type Handle, HELPER_NAMES } from './methods';
import type { AsyncBackward, AsyncDoubleEnded, AsyncForward } from './types/async-iterators';
import type {
  AsyncBackIterator,
  AsyncFrontIterator,
  TwoCursors,
  FrontIterator,
  WebStream,
} from './types/common';
import type { IteratorOf } from './types/families';
import type { AsyncGenericSource, AsyncIter } from './types/generic';
import type { GenericSource } from './types/plain';
import type {
  AsyncItemOf,
  AsyncSource,
  CapabilityOfAsyncSource,
  EndsOf,
  ItemOf,
  Source,
} from './types/sources';

/**
 * Makes an async iterator of a source. Items that are promises are awaited. Aborting `signal`
 * rejects the pending or next pull, and closes the source at once. `size` is as for `from`.
 *
 * | source | result |
 * | --- | --- |
 * | Anything that `from` takes | The ends that `from` finds |
 * | An async generator, a Node stream, a `ReadableStream` | `AsyncForward` |
 * | An async iterable or iterator that has `nextLast` | The ends that it has |
 *
 * Cost: waits only when the source or a callback gives a promise.
 * @example
 * await fromAsync([Promise.resolve(1), 2, 3]).dropLast(1).toArray(); // => [1, 2]
 */
export function fromAsync<T>(
  source: { [Symbol.asyncIterator](): AsyncFrontIterator<T> & AsyncBackIterator<T> },
  options?: AbortOptions & SizeOptions,
): AsyncDoubleEnded<Awaited<T>>;
export function fromAsync<T>(
  source: AsyncIterable<T>,
  options?: AbortOptions & SizeOptions,
): AsyncForward<Awaited<T>>;
export function fromAsync<T>(
  source: AsyncFrontIterator<T> & AsyncBackIterator<T>,
  options?: AbortOptions & SizeOptions,
): AsyncDoubleEnded<Awaited<T>>;
export function fromAsync<T>(
  source: AsyncFrontIterator<T>,
  options?: AbortOptions & SizeOptions,
): AsyncForward<Awaited<T>>;
export function fromAsync<T>(
  source: AsyncBackIterator<T>,
  options?: AbortOptions & SizeOptions,
): AsyncBackward<Awaited<T>>;
export function fromAsync<T>(
  source: readonly T[],
  options?: AbortOptions & SizeOptions,
): AsyncDoubleEnded<Awaited<T>>;
export function fromAsync<T, C extends Capability = never>(
  source: AsyncGenericSource<T, C>,
  options?: AbortOptions & SizeOptions,
): AsyncIter<Awaited<T>, C>;
export function fromAsync<T, C extends Capability = never>(
  source: GenericSource<T, C>,
  options?: AbortOptions & SizeOptions,
): AsyncIter<Awaited<T>, C>;
export function fromAsync<S extends Source<unknown>>(
  source: S,
  options?: AbortOptions & SizeOptions,
): IteratorOf<'async', EndsOf<S>, Awaited<ItemOf<S>>>;
export function fromAsync<T>(
  source: AsyncIterable<T> | Iterable<T>,
  options?: AbortOptions & SizeOptions,
): AsyncForward<Awaited<T>>;
export function fromAsync<T>(
  source: WebStream<T>,
  options?: AbortOptions & SizeOptions,
): AsyncForward<Awaited<T>>;
export function fromAsync<S extends AsyncSource<unknown>>(
  source: S,
  options?: AbortOptions & SizeOptions,
): IteratorOf<'async', Meet<CapabilityOfAsyncSource<S>>, AsyncItemOf<S>>;
// Last, because it is the one that TypeScript reads in `sources.map(fromAsync)`.
export function fromAsync<T>(source: AsyncIterable<T> | Iterable<T>): AsyncForward<Awaited<T>>;
export function fromAsync(source: unknown, options?: AbortOptions): unknown {
  refuseCallback('fromAsync', options, 'Call .map(fn) on the result.');
  // As a callback of `map`, it is given an index.
  const signal = typeof options === 'number' ? undefined : readSourceSignal('fromAsync', options);
  const size = declaredSize(options);
  const isOurs = isObject(source) && Boolean(source[ITERATE_ASYNC]);
  if (isOurs && !signal && size === undefined) return source;
  const isOfOtherCopy = isOurs && !ownCursor(source);
  // Only the copy of the library that made an iterator can take back its pull, or stop its chain.
  const input = isOfOtherCopy ? (source as unknown as Handle).toAsync({ signal }) : source;
  if (isOfOtherCopy && size === undefined && hasEveryMethod(input as Handle)) return input;
  const [capability, cursor] = withSize('fromAsync', ASYNC.open('fromAsync', input), size);
  return abortableIteratorOf(capability, cursor, signal);
}

/** The other copy may be of an older version. */
function hasEveryMethod(iterator: Handle): boolean {
  return HELPER_NAMES.every((name) => name in iterator);
}

type OneWay<T> =
  | AsyncIterable<T>
  | WebStream<T>
  | AsyncFrontIterator<T>
  | Iterable<T | PromiseLike<T>>
  | FrontIterator<T | PromiseLike<T>>;

/**
 * `fromEnds` for cursors that are async, or that take time to open. `compare` and `key` stay sync.
 * It also takes a `signal`.
 *
 * Cost: the same as `fromEnds`.
 * @example
 * const ids = fromEndsAsync({
 *   forward: async () => [1, 2, 3],
 *   backward: async () => [3, 2, 1],
 *   key: (id) => id,
 * });
 * await ids.takeLast(2).toArray(); // => [2, 3]
 */
export function fromEndsAsync<T>(
  ends: TwoCursors<T, OneWay<T> | PromiseLike<OneWay<T>>> & AbortOptions,
): AsyncDoubleEnded<T> {
  const cursor = ASYNC.cursor(new FromEnds<T>(ends, ASYNC));
  return asAsyncDoubleEnded(cursor, readSourceSignal('fromEndsAsync', ends));
}
