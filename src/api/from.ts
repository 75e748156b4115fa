import type { Capability } from '../capability';
import { isObject } from '../core/checks/arguments';
import { refuseCallback } from '../core/checks/familiar-arguments';
import { ProducerCursor, SYNC } from '../core/producer-cursor';
import { ITERATE, PLAIN } from '../core/symbols';
import { isPlainArray } from '../sources/arrays';
import { declaredSize, type SizeOptions, withSize } from '../sources/declared-size';
import { generatorOpener, type PullContext } from '../sources/double-ended';
import { FromEnds } from '../sources/ends/from-ends';
import { fromArray } from '../sources/indexed-cursor';
import { open } from '../sources/open';
import { repeat as openRepeat } from '../sources/repeat';
import { asDoubleEnded, iteratorOf } from './iterator';
import type { BackIterator, TwoCursors, FrontIterator } from './types/common';
import type { IteratorOf } from './types/families';
import type { Iter } from './types/generic';
import type { Backward, DoubleEnded, Forward } from './types/iterators';
import type { GenericSource } from './types/plain';
import type { EndsOf, IfIndexed, ItemOf, Source, UnlessErased } from './types/sources';

/**
 * Makes an iterator of a source. With `size` you declare the exact number of items, so indexes from
 * the back count from the front.
 *
 * | source | result |
 * | --- | --- |
 * | An array, a string (by code point), or a list with indexes, such as a NodeList | `DoubleEnded` |
 * | A generator, a Set, a Map, or another iterable with only a front | `Forward` |
 * | An iterable or an iterator that has `nextLast` | The ends that it has |
 * | A deiter iterator | That iterator. One from `deiter/fn` gets the helpers. |
 *
 * An index into a string's items counts code points, so it is no offset for `text.slice`. As with the
 * built-in helpers, a generator loses its `throw`, and the argument of `next`.
 *
 * Cost: O(1). An array is not copied. Items that are added to it later are ignored, and if it
 * shrinks, the iterator does too. What is left of a DOM list is copied at the first pull.
 * @example
 * from([1, 2, 3]).nextLast().value; // => 3
 * from(new Set([1, 2, 3])).capability; // => 'forward-only'
 * from(new Set([1, 2, 3]), { size: 3 }).drop(1).size; // => 2
 */
export function from(source: string): DoubleEnded<string>;
export function from<T>(source: readonly T[] | (ArrayLike<T> & ArrayBufferView)): DoubleEnded<T>;
export function from<T>(source: {
  [Symbol.iterator](): FrontIterator<T> & BackIterator<T>;
}): DoubleEnded<T>;
export function from<S extends ArrayLike<unknown>>(
  source: IfIndexed<S, S, never>,
): DoubleEnded<ItemOf<S>>;
export function from<T>(source: Iterable<T>): Forward<T>;
export function from<T>(source: FrontIterator<T> & BackIterator<T>): DoubleEnded<T>;
export function from<T>(source: FrontIterator<T>): Forward<T>;
export function from<T>(source: BackIterator<T>): Backward<T>;
export function from<T>(source: ArrayLike<T>): DoubleEnded<T>;
export function from<T, C extends Capability = never, Unused = never>(
  source: GenericSource<T, C>,
  options?: SizeOptions,
): UnlessErased<Unused, Iter<T, C>>;
export function from<S extends Source<unknown>>(
  source: S,
  options: SizeOptions | undefined,
): IteratorOf<'iterator', EndsOf<S>, ItemOf<S>>;
export function from<S extends Source<unknown>>(
  source: S,
): IteratorOf<'iterator', EndsOf<S>, ItemOf<S>>;
export function from(source: unknown, options?: unknown): unknown {
  refuseCallback('from', options, 'Call .map(fn) on the result.');
  const size = declaredSize(options);
  if (size !== undefined) return iteratorOf(...withSize('from', open('from', source), size));
  if (isPlainArray(source)) return iteratorOf('double-ended', fromArray(source));
  const iterate = isObject(source) && !source[PLAIN] && source[ITERATE];
  return iterate ? (iterate as () => unknown).call(source) : iteratorOf(...open('from', source));
}

/**
 * Gives `value` `count` times, or for ever if there is no `count`.
 *
 * Cost: O(1).
 * @example
 * repeat('ab', 3).join(''); // => 'ababab'
 */
export function repeat<T>(value: T, count = Infinity): DoubleEnded<T> {
  return asDoubleEnded(openRepeat(value, count));
}

/**
 * Turns a generator function into a function that returns double-ended iterators. Before each step,
 * `context.method` says which end is being pulled. `this` and the other arguments pass through.
 *
 * Cost: one generator step for each pull.
 * @example
 * const between = doubleEnded(function* (context, low: number, high: number) {
 *   while (low <= high) yield context.method === 'next' ? low++ : high--;
 * });
 * between(1, 5).takeLast(2).toArray(); // => [4, 5]
 */
export function doubleEnded<T, Args extends unknown[], This = unknown>(
  generator: (this: This, context: PullContext, ...args: Args) => Iterator<T, unknown, undefined>,
): (this: This, ...args: Args) => DoubleEnded<T> {
  return generatorOpener(generator, asDoubleEnded);
}

/**
 * Makes a double-ended iterator of an ascending and a descending cursor over the same data. When
 * the two meet, or either runs out, it closes both. If items can be equal under `compare`, pass
 * `key` as well. It throws if it cannot tell where the cursors meet.
 *
 * With neither, pass the `size`. It is then done after so many items, which may be equal, and
 * indexes from the back count from the front. A cursor that runs out sooner is a RangeError.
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
export function fromEnds<T>(ends: TwoCursors<T, Iterable<T> | FrontIterator<T>>): DoubleEnded<T> {
  return asDoubleEnded(new ProducerCursor(new FromEnds<T>(ends, SYNC)));
}
