import { Stepper } from '../core/stepper';
import { fromEnds as openEnds } from '../sources/from-ends';
import { asDoubleEnded } from './iterator';
import type { Ends, FrontIterator } from './types/common';
import type { DoubleEnded } from './types/iterators';

/**
 * One iterator from two one-way cursors over the same ordered data. It is done when a cursor ends
 * or reaches the last item that the other end gave out, and then closes both. Items must be unique.
 *
 * Cost: O(1) memory. A cursor is opened only when its end is first pulled.
 * @example
 * const ids = fromEnds({
 *   forward: () => [1, 2, 3],
 *   backward: () => [3, 2, 1],
 *   compare: (a, b) => a - b,
 * });
 * [ids.nextLast().value, ids.toArray()]; // => [3, [1, 2]]
 */
export function fromEnds<T>(ends: Ends<T, Iterable<T> | FrontIterator<T>>): DoubleEnded<T> {
  return asDoubleEnded(new Stepper(openEnds<T>(ends, false)));
}
