import { ASYNC } from '../async/async-mode';
import { SYNC } from '../core/producer-cursor';
import { concat as openConcat } from '../helpers/combinators/concat';
import { asyncIteratorOf } from './async-iterator';
import { iteratorOf } from './iterator';
import type { Facts } from './types/common';
import type { IteratorOf } from './types/families';
import type { AsyncIter, Iter } from './types/generic';
import type {
  AsyncConcatInputs,
  AsyncJointFacts,
  ConcatInputs,
  IfGeneric,
  JointFacts,
} from './types/inputs';
import type { AsyncSource, Source } from './types/sources';

/**
 * The items of each source in turn. You can read an end only if every source has it. If they have
 * no end in common, it throws. Closing it closes every source that is not done. A string is split into
 * characters, where `Array.prototype.concat` keeps it whole.
 *
 * Cost: opens every source at once, but reads each only when its turn comes. A skip takes one step
 * for each array or range that it passes.
 * @example
 * concat([1, 2], range(7, 9)).reverse().toArray(); // => [8, 7, 2, 1]
 */
export function concat<
  Sources extends Source<unknown>[],
  Items extends unknown[] = [],
  F extends Facts = JointFacts<Sources[number]>,
>(
  ...sources: ConcatInputs<Sources, Items, F>
): IfGeneric<F, Iter<Items[number], F['ends']>, IteratorOf<'iterator', F['ends'], F['item']>>;
export function concat(...sources: unknown[]): unknown {
  return iteratorOf(...openConcat({ name: 'concat', mode: SYNC }, sources));
}

/**
 * `concat` for sources that may be async. To abort it, wrap it in `fromAsync(…, { signal })`.
 *
 * Cost: the same as `concat`, but a skip reads each item.
 * @example
 * await concatAsync([1], range(7, 9).toAsync()).last(); // => 8
 */
export function concatAsync<
  Sources extends AsyncSource<unknown>[],
  Items extends unknown[] = [],
  F extends Facts = AsyncJointFacts<Sources[number]>,
>(
  ...sources: AsyncConcatInputs<Sources, Items, F>
): IfGeneric<
  F,
  AsyncIter<Awaited<Items[number]>, F['ends']>,
  IteratorOf<'async', F['ends'], F['item']>
>;
export function concatAsync(...sources: unknown[]): unknown {
  return asyncIteratorOf(...openConcat({ name: 'concatAsync', mode: ASYNC }, sources));
}
