import { Stepper } from '../core/stepper';
import { FromEnds } from '../sources/ends/from-ends';
import { asDoubleEnded } from './iterator';
import type { Ends, FrontIterator } from './types/common';
import type { DoubleEnded } from './types/iterators';

/**
 * One iterator from two one-way cursors over the same ordered data. It is done when a cursor ends
 * or reaches the last item that the other end gave out, and then closes both. If items can tie
 * under `compare`, pass `key` as well. A tie or a wrong order that hides where the ends meet is an
 * error.
 *
 * Cost: O(1) memory, or a run of ties. A cursor is opened only when its end is first pulled.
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
