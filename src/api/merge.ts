import { type AbortOptions, readSourceSignal } from '../async/abortable';
import { ASYNC } from '../async/async-mode';
import type { Capability, Meet } from '../capability';
import { SYNC } from '../core/producer-cursor';
import { merge as openMerge } from '../helpers/combinators/merge';
import { abortableIteratorOf } from './async-iterator';
import { iteratorOf } from './iterator';
import type { IfSharingAnEnd, IteratorOf } from './types/families';
import type { AsyncGenericInput, AsyncIter, Iter } from './types/generic';
import type { GenericInput } from './types/plain';
import type {
  AsyncItemOf,
  AsyncSource,
  CapabilityOfAsyncSource,
  CapabilityOfSource,
  ItemOf,
  Source,
} from './types/sources';

type Compare = (a: unknown, b: unknown) => unknown;

/**
 * Joins sorted inputs into one sorted sequence, which has the ends that all of them have. Of two
 * equal items, the one from the earlier input is nearer the front. If an input is out of order,
 * every item still comes exactly once.
 *
 * Cost: holds one item for each input at each end, and makes O(log k) comparisons an item for k
 * inputs.
 * @example
 * merge([[1, 4, 7], range(2, 9, 3)], (a, b) => a - b).slice(-3).toArray(); // => [5, 7, 8]
 */
export function merge<S extends Source<unknown>>(
  inputs: Iterable<S> & IfSharingAnEnd<CapabilityOfSource<S>>,
  compare: (a: ItemOf<S>, b: ItemOf<S>) => number,
): IteratorOf<'iterator', Meet<CapabilityOfSource<S>>, ItemOf<S>>;
export function merge<T, C extends Capability = 'double-ended'>(
  inputs: Iterable<GenericInput<T, C>>,
  compare: (a: T, b: T) => number,
): Iter<T, C>;
// The first again, because `ReturnType` and `Parameters` read the last.
export function merge<S extends Source<unknown>>(
  inputs: Iterable<S> & IfSharingAnEnd<CapabilityOfSource<S>>,
  compare: (a: ItemOf<S>, b: ItemOf<S>) => number,
): IteratorOf<'iterator', Meet<CapabilityOfSource<S>>, ItemOf<S>>;
export function merge(inputs: unknown, compare: Compare): unknown {
  return iteratorOf(...openMerge({ name: 'merge', mode: SYNC }, inputs, compare));
}

/**
 * `merge` for inputs, and a `compare`, that may be async. It also takes a `signal`.
 *
 * Cost: the same as `merge`. It asks all inputs for their first item at once, and then one at a
 * time.
 * @example
 * await mergeAsync([[1, 4], range(2, 4).toAsync()], (a, b) => a - b).toArray(); // => [1, 2, 3, 4]
 */
export function mergeAsync<S extends AsyncSource<unknown>>(
  inputs: Iterable<S> & IfSharingAnEnd<CapabilityOfAsyncSource<S>>,
  compare: (a: AsyncItemOf<S>, b: AsyncItemOf<S>) => number | PromiseLike<number>,
  options?: AbortOptions,
): IteratorOf<'async', Meet<CapabilityOfAsyncSource<S>>, AsyncItemOf<S>>;
export function mergeAsync<T, C extends Capability = 'double-ended'>(
  inputs: Iterable<AsyncGenericInput<T, C>>,
  compare: (a: Awaited<T>, b: Awaited<T>) => number | PromiseLike<number>,
  options?: AbortOptions,
): AsyncIter<Awaited<T>, C>;
// The first again, because `ReturnType` and `Parameters` read the last.
export function mergeAsync<S extends AsyncSource<unknown>>(
  inputs: Iterable<S> & IfSharingAnEnd<CapabilityOfAsyncSource<S>>,
  compare: (a: AsyncItemOf<S>, b: AsyncItemOf<S>) => number | PromiseLike<number>,
  options?: AbortOptions,
): IteratorOf<'async', Meet<CapabilityOfAsyncSource<S>>, AsyncItemOf<S>>;
export function mergeAsync(inputs: unknown, compare: Compare, options?: AbortOptions): unknown {
  const signal = readSourceSignal('mergeAsync', options);
  const [capability, cursor] = openMerge({ name: 'mergeAsync', mode: ASYNC }, inputs, compare);
  return abortableIteratorOf(capability, cursor, signal);
}
