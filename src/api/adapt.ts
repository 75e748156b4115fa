import { adaptAsync } from '../async/adapt-async';
import { ASYNC } from '../async/async-mode';
import type { Capability } from '../capability';
import { isObject } from '../core/checks/arguments';
import { ASYNC_ITERATOR } from '../core/symbols';
import { adapt as adaptSync } from '../helpers/adapt';
import { open } from '../sources/open';
import { asyncIteratorOf } from './async-iterator';
import { iteratorOf } from './iterator';
import { toResult } from './protocol';
import type {
  AdaptInput,
  AsyncAdaptInput,
  AsyncMadeWithBack,
  AsyncMadeWithFront,
  MadeWithBack,
  MadeWithBothEnds,
  MadeWithFront,
} from './types/adapt';
import type { AsyncBackward, AsyncDoubleEnded, AsyncForward } from './types/async-iterators';
import type { AsyncIter, Iter } from './types/generic';
import type { Backward, DoubleEnded, Forward } from './types/iterators';

/**
 * Makes a helper that has state of its own. It calls `make` at once with a view of `iterator`, and
 * gives the items of the iterator or generator that `make` returns. The result has the ends that
 * both have. It is finished at the first `done`, and closes the two for you. Over an async iterator,
 * `input` gives promises and the methods may be async.
 *
 * Cost: one call of your method for each pull.
 * @example
 * const totals = adapt(range(1, 5), function* (input) {
 *   let total = 0;
 *   for (const x of input) yield (total += x);
 * });
 * totals.toArray(); // => [1, 3, 6, 10]
 */
export function adapt<T, U>(
  iterator: DoubleEnded<T>,
  make: (input: AdaptInput<T>) => MadeWithBothEnds<U>,
): DoubleEnded<U>;
export function adapt<T, U>(
  iterator: Forward<T>,
  make: (input: AdaptInput<T>) => MadeWithFront<U>,
): Forward<U>;
export function adapt<T, U>(
  iterator: Backward<T>,
  make: (input: AdaptInput<T>) => MadeWithBack<U>,
): Backward<U>;
export function adapt<T, U>(
  iterator: AsyncDoubleEnded<T>,
  make: (input: AsyncAdaptInput<T>) => AsyncMadeWithFront<U> & AsyncMadeWithBack<U>,
): AsyncDoubleEnded<Awaited<U>>;
export function adapt<T, U>(
  iterator: AsyncForward<T>,
  make: (input: AsyncAdaptInput<T>) => AsyncMadeWithFront<U>,
): AsyncForward<Awaited<U>>;
export function adapt<T, U>(
  iterator: AsyncBackward<T>,
  make: (input: AsyncAdaptInput<T>) => AsyncMadeWithBack<U>,
): AsyncBackward<Awaited<U>>;
export function adapt<T, C extends Capability, U>(
  iterator: Iter<T, C>,
  make: (input: AdaptInput<T>) => MadeWithBothEnds<U>,
): Iter<U, C>;
export function adapt<T, C extends Capability, U>(
  iterator: AsyncIter<T, C>,
  make: (input: AsyncAdaptInput<T>) => AsyncMadeWithFront<U> & AsyncMadeWithBack<U>,
): AsyncIter<Awaited<U>, C>;
export function adapt(iterator: unknown, make: unknown): unknown {
  const isAsync = isObject(iterator) && iterator[ASYNC_ITERATOR] !== undefined;
  if (isAsync) return asyncIteratorOf(...adaptAsync(ASYNC.open('adapt', iterator), make, toResult));
  return iteratorOf(...adaptSync(open('adapt', iterator), make, toResult));
}
