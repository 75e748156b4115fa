import { Stepper } from '../core/stepper';
import { FromEnds } from '../sources/ends/from-ends';
import { asDoubleEnded } from './iterator';
import type { Ends, FrontIterator } from './types/common';
import type { DoubleEnded } from './types/iterators';

/**
 * Makes a double-ended iterator of an ascending and a descending cursor over the same data. When
 * the two meet, or either runs out, it closes both. If items can be equal under `compare`, pass
 * `key` as well. It throws if it cannot tell where the cursors meet.
 *
 * Cost: O(1) memory. With both `compare` and `key`, it holds the latest items that are equal. A
 * cursor is opened only when its end is first pulled.
 * @example
 * const ids = fromEnds({
 *   forward: () => [1, 2, 3],
 *   backward: () => [3, 2, 1],
 *   compare: (a, b) => a - b,
 * });
 * [ids.nextLast().value, ids.toArray()]; // => [3, [1, 2]]
 */
export function fromEnds<T>(ends: Ends<T, Iterable<T> | FrontIterator<T>>): DoubleEnded<T> {
  return asDoubleEnded(new Stepper(new FromEnds<T>(ends, false)));
}
