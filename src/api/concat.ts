import { ASYNC } from '../async/async-mode';
import type { Capability, Meet } from '../capability';
import { SYNC } from '../core/producer-cursor';
import { concat as openConcat } from '../helpers/combinators/concat';
import { asyncIteratorOf } from './async-iterator';
import { iteratorOf } from './iterator';
import type { IfSharingAnEnd, IteratorOf } from './types/families';
import type { AsyncGenericInputs, AsyncIter, Iter } from './types/generic';
import type { GenericInputs } from './types/plain';
import type {
  AsyncItemOf,
  AsyncSource,
  CapabilityOfAsyncSource,
  CapabilityOfSource,
  ItemOf,
  Source,
} from './types/sources';

type SharedAsyncEnds<Sources extends unknown[]> = Meet<CapabilityOfAsyncSource<Sources[number]>>;
type SharedEnds<Sources extends unknown[]> = Meet<CapabilityOfSource<Sources[number]>>;

/**
 * The items of each source in turn. You can read an end only if every source has it. If they have
 * no end in common, it throws. Closing it closes every source that is not done.
 *
 * Cost: opens every source at once, but reads each only when its turn comes.
 * @example
 * concat([1, 2], range(7, 9)).reverse().toArray(); // => [8, 7, 2, 1]
 */
export function concat<Sources extends Source<unknown>[]>(
  ...sources: Sources & IfSharingAnEnd<CapabilityOfSource<Sources[number]>>
): IteratorOf<'iterator', SharedEnds<Sources>, ItemOf<Sources[number]>>;
export function concat<Items extends unknown[], C extends Capability = 'double-ended'>(
  ...sources: GenericInputs<Items, C>
): Iter<Items[number], C>;
// The first again, because `ReturnType` and `Parameters` read the last.
export function concat<Sources extends Source<unknown>[]>(
  ...sources: Sources & IfSharingAnEnd<CapabilityOfSource<Sources[number]>>
): IteratorOf<'iterator', SharedEnds<Sources>, ItemOf<Sources[number]>>;
export function concat(...sources: unknown[]): unknown {
  return iteratorOf(...openConcat({ name: 'concat', mode: SYNC }, sources));
}

/**
 * `concat` for sources that may be async. To abort it, wrap it in `fromAsync(…, { signal })`.
 *
 * Cost: the same as `concat`.
 * @example
 * await concatAsync([1], range(7, 9).toAsync()).last(); // => 8
 */
export function concatAsync<Sources extends AsyncSource<unknown>[]>(
  ...sources: Sources & IfSharingAnEnd<CapabilityOfAsyncSource<Sources[number]>>
): IteratorOf<'async', SharedAsyncEnds<Sources>, AsyncItemOf<Sources[number]>>;
export function concatAsync<Items extends unknown[], C extends Capability = 'double-ended'>(
  ...sources: AsyncGenericInputs<Items, C>
): AsyncIter<Awaited<Items[number]>, C>;
// The first again, because `ReturnType` and `Parameters` read the last.
export function concatAsync<Sources extends AsyncSource<unknown>[]>(
  ...sources: Sources & IfSharingAnEnd<CapabilityOfAsyncSource<Sources[number]>>
): IteratorOf<'async', SharedAsyncEnds<Sources>, AsyncItemOf<Sources[number]>>;
export function concatAsync(...sources: unknown[]): unknown {
  return asyncIteratorOf(...openConcat({ name: 'concatAsync', mode: ASYNC }, sources));
}
