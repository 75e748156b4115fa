import { type AbortOptions, readSourceSignal } from '../async/abortable';
import { ASYNC } from '../async/async-mode';
import { SYNC } from '../core/producer-cursor';
import { merge as openMerge } from '../helpers/combinators/merge';
import { abortableIteratorOf } from './async-iterator';
import { iteratorOf } from './iterator';
import type { Facts } from './types/common';
import type { IteratorOf } from './types/families';
import type { AsyncIter, Iter } from './types/generic';
import type {
  AsyncJointFacts,
  AsyncMergeInputs,
  IfGeneric,
  JointFacts,
  MergeInputs,
} from './types/inputs';
import type { AsyncItemOf, AsyncSource, ItemOf, Source } from './types/sources';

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
export function merge<S extends Source<unknown>, F extends Facts = JointFacts<S>>(
  inputs: MergeInputs<S, F>,
  compare: (a: ItemOf<S>, b: ItemOf<S>) => number,
): IfGeneric<F, Iter<F['item'], F['ends']>, IteratorOf<'iterator', F['ends'], F['item']>>;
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
export function mergeAsync<S extends AsyncSource<unknown>, F extends Facts = AsyncJointFacts<S>>(
  inputs: AsyncMergeInputs<S, F>,
  compare: (a: AsyncItemOf<S>, b: AsyncItemOf<S>) => number | PromiseLike<number>,
  options?: AbortOptions,
): IfGeneric<
  F,
  AsyncIter<Awaited<F['item']>, F['ends']>,
  IteratorOf<'async', F['ends'], F['item']>
>;
export function mergeAsync(inputs: unknown, compare: Compare, options?: AbortOptions): unknown {
  const signal = readSourceSignal('mergeAsync', options);
  const [capability, cursor] = openMerge({ name: 'mergeAsync', mode: ASYNC }, inputs, compare);
  return abortableIteratorOf(capability, cursor, signal);
}
