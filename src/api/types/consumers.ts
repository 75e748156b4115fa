import type { ItemCallback, VisitCallback } from './common';
import type { Answer, Family, HasItems, IfSync, Outcome, SignalOption } from './families';

/**
 * The consumers of every family. Each leaves its iterator closed. Those that work on any
 * capability read the front if there is one, else the back.
 */
export interface Consumers<T, Of extends Family> {
  /**
   * The items in a new array, front to back whichever end they were read from.
   *
   * Cost: holds every item, up to `bufferLimit`.
   * @example
   * range(0, 3).toArray(); // => [0, 1, 2]
   */
  toArray(...options: SignalOption<Of>): Outcome<Of, T[]>;

  /**
   * The items as text, front to back, with `separator` (a comma by default) between them.
   * `null` and `undefined` count as empty.
   *
   * Cost: holds every item, up to `bufferLimit`.
   * @example
   * from('a𝌆b').reverse().join(''); // => 'b𝌆a'
   */
  join(separator?: string): Outcome<Of, string>;

  /**
   * Reads all the items and returns how many there were. If the iterator is known to be endless, it
   * throws a RangeError.
   *
   * Cost: O(1) for a sync chain that skips in constant time. Otherwise it pulls every item, where
   * `size` pulls none.
   * @example
   * range(0, 10).filter((x) => x > 6).count(); // => 3
   */
  count(): Outcome<Of, number>;

  /**
   * The sum of the items, or of what `fn` returns for them. These must be numbers. The sum of no
   * items is 0.
   *
   * Cost: pulls every item.
   * @example
   * range(1, 5).sum(); // => 10
   * from(['a', 'bb']).sum((word) => word.length); // => 3
   */
  sum(fn: ItemCallback<T, Answer<Of, number>>): Outcome<Of, number>;
  sum(this: HasItems<Outcome<Of, number[]>>): Outcome<Of, number>;

  /**
   * The item whose key is least by `<`, or `undefined` if there are no items. A tie goes to the
   * item nearer the front. A key of NaN, `null` or `undefined` loses to any other.
   *
   * Cost: one call for each item.
   * @example
   * from(['bb', 'a', 'c']).minBy((word) => word.length); // => 'a'
   */
  minBy(key: ItemCallback<T>): Outcome<Of, T | undefined>;

  /**
   * The item whose key is greatest, or `undefined` if there are no items. Ties and missing keys are
   * treated as in `minBy`.
   *
   * Cost: one call for each item.
   * @example
   * from(['a', 'bb', 'cc']).maxBy((word) => word.length); // => 'bb'
   */
  maxBy(key: ItemCallback<T>): Outcome<Of, T | undefined>;

  /**
   * Calls `fn(item, index, memo)` for each item. On a backward-only iterator, such as
   * `takeLast(n)`, it starts with the last item. If `fn` declares three parameters, `memo` is a
   * read-only array of the items so far, latest first. Copy it if you need it after the call, or
   * after an `await` in a concurrent one. On an async iterator, `{ concurrency: n }` in place of
   * `thisArg` keeps `n` callbacks running.
   *
   * Cost: one call for each item. With `memo`, holds every item.
   * @example
   * const gaps: number[] = [];
   * from([1, 4, 9]).forEach((x, i, memo) => gaps.push(x - (memo[1] ?? 0)));
   * gaps; // => [1, 3, 5]
   */
  forEach<This = undefined>(fn: VisitCallback<T, This>, thisArg?: This): Outcome<Of, void>;

  /**
   * Whether any item passes `fn`, which is called as in `forEach`. With a `limit`, it tests at most
   * that many items. It returns `undefined` if it would have to test more to know.
   *
   * Cost: stops at the first item that passes.
   * @example
   * rangeFrom(0).some((x) => x > 5); // => true
   * rangeFrom(0).some((x) => x < 0, undefined, 1000); // => undefined
   */
  some<This = undefined>(
    fn: VisitCallback<T, This>,
    thisArg?: This,
    limit?: undefined,
  ): Outcome<Of, boolean>;
  some<This>(
    fn: VisitCallback<T, This>,
    thisArg: This,
    limit?: number,
  ): Outcome<Of, boolean | undefined>;

  /**
   * Whether every item passes `fn`, which is called as in `forEach`. With a `limit`, it tests at
   * most that many items. It returns `undefined` if it would have to test more to know.
   *
   * Cost: stops at the first item that fails.
   * @example
   * range(0, 5).every((x) => x < 5); // => true
   * rangeFrom(0).every((x) => x >= 0, undefined, 1000); // => undefined
   */
  every<This = undefined>(
    fn: VisitCallback<T, This>,
    thisArg?: This,
    limit?: undefined,
  ): Outcome<Of, boolean>;
  every<This>(
    fn: VisitCallback<T, This>,
    thisArg: This,
    limit?: number,
  ): Outcome<Of, boolean | undefined>;

  /**
   * Whether `value` is an item, compared as `Array.prototype.includes` does. It ignores the first
   * `skip` items that it reads.
   *
   * Cost: stops at the first match.
   * @example
   * from([1, NaN]).includes(NaN); // => true
   * from([1, 2]).includes(1, 1); // => false
   */
  includes(value: T, skip?: number): Outcome<Of, boolean>;

  /**
   * Reads every item, and calls `fn` for each. If you call it directly on `from(generator)`, it
   * returns the generator's return value.
   *
   * Cost: pulls every item and holds none.
   * @example
   * function* work() {
   *   yield 1;
   *   return 'finished';
   * }
   * from(work()).drain(); // => 'finished'
   */
  drain(fn?: ItemCallback<T>): Outcome<Of, unknown>;

  /**
   * The item at `index`, or `undefined`. A negative index counts from the back, as for arrays.
   *
   * Cost: O(1) over an array or range. Otherwise it reads as far as the item, and a negative index
   * on a forward-only iterator reads everything.
   * @example
   * range(0, 1e15).at(-2); // => 999999999999998
   */
  at(index: number): Outcome<Of, T | undefined>;

  /**
   * Returns `fn(this)`, so that you can put a function of your own in a chain. It closes the
   * iterator only if `fn` throws.
   *
   * Cost: none.
   * @example
   * range(0, 3).pipe((numbers) => new Set(numbers)).has(2); // => true
   */
  pipe<Self, Result>(this: Self, fn: (self: Self) => Result): Result;

  /**
   * The first item that passes `fn`, or `undefined`.
   *
   * Cost: stops at the first match.
   * @example
   * range(1, 100).find((x) => x % 7 === 0); // => 7
   */
  find<S extends T>(
    fn: (item: T, index: number) => item is S,
    ...options: SignalOption<Of>
  ): Outcome<Of, S | undefined>;
  find(fn: ItemCallback<T>, ...options: SignalOption<Of>): Outcome<Of, T | undefined>;

  /**
   * The last item that passes `fn`, or `undefined`.
   *
   * Cost: reads from the back and stops at the first match.
   * @example
   * range(1, 100).findLast((x) => x % 7 === 0); // => 98
   */
  findLast<S extends T>(
    fn: (item: T, index: number) => item is S,
    ...options: SignalOption<Of>
  ): Outcome<Of, S | undefined>;
  findLast(fn: ItemCallback<T>, ...options: SignalOption<Of>): Outcome<Of, T | undefined>;

  /**
   * The index of the first item that passes `fn`, or -1.
   *
   * Cost: stops at the first match.
   * @example
   * from('abab').findIndex((x) => x === 'b'); // => 1
   */
  findIndex(fn: ItemCallback<T>): Outcome<Of, number>;

  /**
   * The index of the last item that passes `fn`, counted from the front, or -1.
   *
   * Cost: stops at the match if the size is known. If not, it goes on to count the items left.
   * @example
   * from('abab').findLastIndex((x) => x === 'a'); // => 2
   */
  findLastIndex(fn: ItemCallback<T>): Outcome<Of, number>;

  /**
   * Combines the items into one value, from the front, as `Array.prototype.reduce` does. With no
   * `initial`, it starts from the first item, and an empty iterator is a TypeError.
   *
   * Cost: one call for each item.
   * @example
   * from('abc').reduce((text, x) => text + x, '>'); // => '>abc'
   */
  reduce(fn: (total: T, item: T, index: number) => Answer<Of, T>): Outcome<Of, T>;
  reduce(fn: (total: T, item: T, index: number) => T, initial: IfSync<Of, T>): Outcome<Of, T>;
  reduce<U>(
    fn: (total: U, item: T, index: number) => Answer<Of, U>,
    initial: U,
    ...options: SignalOption<Of>
  ): Outcome<Of, U>;

  /**
   * Combines the items into one value, as `reduce` does, but from the back.
   *
   * Cost: one call for each item.
   * @example
   * from('abc').reduceRight((text, x) => text + x, '>'); // => '>cba'
   */
  reduceRight(fn: (total: T, item: T, index: number) => Answer<Of, T>): Outcome<Of, T>;
  reduceRight(fn: (total: T, item: T, index: number) => T, initial: IfSync<Of, T>): Outcome<Of, T>;
  reduceRight<U>(
    fn: (total: U, item: T, index: number) => Answer<Of, U>,
    initial: U,
    ...options: SignalOption<Of>
  ): Outcome<Of, U>;

  /**
   * The first item, or `undefined`. Unlike `next`, it closes the iterator.
   *
   * Cost: one pull.
   * @example
   * range(3, 9).first(); // => 3
   */
  first(): Outcome<Of, T | undefined>;

  /**
   * The last item, or `undefined`. Unlike `nextLast`, it closes the iterator.
   *
   * Cost: one pull.
   * @example
   * range(3, 9).last(); // => 8
   */
  last(): Outcome<Of, T | undefined>;
}
