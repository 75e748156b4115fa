import type { AbortOptions } from '../../async/abortable';
import type { Capability } from '../../capability';
import type { ItemCallback } from './common';
import type {
  Answer,
  AsyncTwin,
  Family,
  HasItems,
  HelperResult,
  Inner,
  ItemIn,
  MapOptions,
  Outcome,
  Partner,
  Settled,
  SignalOption,
} from './families';

export interface WhileOptions<Inclusive extends boolean = boolean> {
  /** Whether to give the item that fails the test too. Default `false`. */
  readonly inclusive?: Inclusive | undefined;
}

/** The lazy helpers of every family. Calling one pulls nothing. */
export interface LazyHelpers<T, C extends Capability, Of extends Family> {
  /**
   * Replaces each item with what `fn` returns for it. On an async iterator, `{ concurrency: n }`
   * runs up to `n` callbacks at once. The results keep their order, and you can read them from
   * either end. From the back of an unknown size, the index is negative: -1, -2 and so on.
   *
   * Cost: one call for each item that is pulled, or that a later helper skips. With `concurrency`,
   * it also reads up to `n` items ahead at each end that you read.
   * @example
   * from([1, 2, 3]).map((x) => x * 10).nextLast().value; // => 30
   * await range(0, 4).toAsync().map(async (x) => x * 2, { concurrency: 3 }).toArray(); // => [0, 2, 4, 6]
   */
  map<U>(
    fn: ItemCallback<T, U>,
    options?: MapOptions<Of>,
  ): HelperResult<Of, 'map', C, Settled<Of, U>>;

  /**
   * Keeps the items that pass `fn`, and narrows their type if it is a type guard. From the back of
   * an unknown size, the index is negative: -1, -2 and so on. After `filter`, the size is unknown.
   *
   * Cost: one call for each item read.
   * @example
   * range(0, 10).filter((x) => x % 4 === 0).toArray(); // => [0, 4, 8]
   */
  filter<S extends T>(
    fn: (item: T, index: number) => item is S,
    ...options: SignalOption<Of>
  ): HelperResult<Of, 'filter', C, S>;
  filter(fn: ItemCallback<T>, ...options: SignalOption<Of>): HelperResult<Of, 'filter', C, T>;

  /**
   * Replaces each item with the items of the iterable or iterator that `fn` returns. A string is a
   * TypeError. To get its characters, wrap it in `from`.
   *
   * Cost: keeps one inner iterator open at each end. If that lacks the end you are reading, its
   * items are held in memory.
   * @example
   * from([1, 2]).flatMap((x) => [x, -x]).reverse().toArray(); // => [-2, 2, -1, 1]
   */
  flatMap<U>(
    fn: ItemCallback<T, Answer<Of, Inner<Of, U>>>,
    ...options: SignalOption<Of>
  ): HelperResult<Of, 'flatMap', C, Settled<Of, U>>;

  /**
   * Replaces each item, which must be an iterable or an iterator, with its items.
   *
   * Cost: the same as `flatMap`.
   * @example
   * from([[1, 2], [], [3]]).flat().takeLast(2).toArray(); // => [2, 3]
   */
  flat<S extends Inner<Of, unknown>>(
    this: HasItems<Outcome<Of, S[]>>,
  ): HelperResult<Of, 'flat', C, ItemIn<Of, S>>;

  /**
   * Calls `fn` for each item as it is pulled, and passes the item on unchanged.
   *
   * Cost: one call for each item pulled.
   * @example
   * const touched: number[] = [];
   * range(0, 10).tap((x) => touched.push(x)).takeLast(2).toArray(); // => [8, 9]
   * touched; // => [9, 8]
   */
  tap(fn: ItemCallback<T>): HelperResult<Of, 'tap', C, T>;

  /**
   * The running total after each item, starting from `initial`. With no `initial`, the first item
   * is the first total. It always reads from the front, so it is safer than keeping a total in a
   * `map`.
   *
   * Cost: one call for each item.
   * @example
   * from([1, 2, 3]).scan((total, x) => total + x, 0).toArray(); // => [1, 3, 6]
   */
  scan(fn: (total: T, item: T, index: number) => Answer<Of, T>): HelperResult<Of, 'scan', C, T>;
  scan<U>(
    fn: (total: U, item: T, index: number) => Answer<Of, U>,
    initial: U,
  ): HelperResult<Of, 'scan', C, U>;

  /**
   * Drops each item whose key has been seen before. By default an item is its own key, and keys are
   * compared as a Set compares them. To keep the last of each, use `reverse().unique().reverse()`.
   *
   * Cost: holds every key, up to `bufferLimit`.
   * @example
   * from(['a', 'B', 'A']).unique((x) => x.toLowerCase()).toArray(); // => ['a', 'B']
   */
  unique(key?: ItemCallback<T>): HelperResult<Of, 'unique', C, T>;

  /**
   * Puts `separator` between each two items.
   *
   * Cost: reads one item ahead at each end, unless the size is known. A sync skip costs what its
   * input's does.
   * @example
   * from('abc').intersperse('-').takeLast(3).join(''); // => 'b-c'
   */
  intersperse<S>(separator: S): HelperResult<Of, 'intersperse', C, T | S>;

  /**
   * Swaps the two ends.
   *
   * Cost: none. Nothing is read or copied.
   * @example
   * range(0, 10).reverse().take(3).toArray(); // => [9, 8, 7]
   */
  reverse(): HelperResult<Of, 'reverse', C, T>;

  /**
   * Makes a forward-only or backward-only iterator double-ended.
   *
   * Cost: none until you pull the end that was missing. That reads all the remaining items into
   * memory. Until then, a sync skip costs what its input's does.
   * @example
   * from(new Set([1, 2, 3])).buffered().nextLast().value; // => 3
   */
  buffered(): HelperResult<Of, 'buffered', C, T>;

  /**
   * The items from `start` up to `end`, as `Array.prototype.slice` picks them. Unlike `take` and
   * `takeLast`, it keeps both ends.
   *
   * Cost: O(1) over an array or range. Otherwise it may hold items in memory, but no more than the
   * bounds require.
   * @example
   * [...range(0, 10).slice(-3)]; // => [7, 8, 9]
   */
  slice(start?: number, end?: number): HelperResult<Of, 'slice', C, T>;

  /**
   * Pairs each item with its index, as `[index, item]`. Use `entries` if you also need to read from
   * the back.
   *
   * Cost: one pair for each item that is read. A sync skip costs what its input's does.
   * @example
   * from('ab').indexed().toArray(); // => [[0, 'a'], [1, 'b']]
   */
  indexed(): HelperResult<Of, 'indexed', C, [number, T]>;

  /**
   * Pairs each item with its position, as `[position, item]`. Positions count from 0 at the front,
   * whichever end is read.
   *
   * Cost: none if the size is known. If not, the first pull from the back reads all the remaining
   * items into memory.
   * @example
   * from(['a', 'b', 'c']).entries().last(); // => [2, 'c']
   */
  entries(): HelperResult<Of, 'entries', C, [number, T]>;

  /**
   * The items at positions 0, `n`, `2n` and so on, from either end. `n` is an integer, 1 or more.
   *
   * Cost: O(1) for each step over an array or range. If the size is unknown, the first pull from
   * the back reads all the remaining items into memory.
   * @example
   * range(0, 10).stepBy(4).reverse().toArray(); // => [8, 4, 0]
   */
  stepBy(n: number): HelperResult<Of, 'stepBy', C, T>;

  /**
   * Pairs each item with the one at the same position in `other`, as `[a, b]` or as `fn(a, b)`. It
   * stops with the shorter of the two. `other` may be endless, and may lack an end. Pairs are
   * aligned at the front, so to compare suffixes, reverse both inputs first.
   *
   * Cost: reading from the back first skips the extra items of the longer input. An input whose
   * size is unknown, or that lacks the end you are reading, has its paired items held in memory.
   * @example
   * from(['a', 'b', 'c']).zipWith([1, 2]).last(); // => ['b', 2]
   * from([1, 2]).zipWith(rangeFrom(10), (a, b) => a + b).toArray(); // => [11, 13]
   */
  zipWith<S extends Partner<Of>>(
    other: S,
    fn?: undefined,
  ): HelperResult<Of, 'zipWith', C, [T, ItemIn<Of, S>]>;
  zipWith<S extends Partner<Of>, U>(
    other: S,
    fn: (a: T, b: ItemIn<Of, S>) => U,
  ): HelperResult<Of, 'zipWith', C, Settled<Of, U>>;

  /**
   * The first `n` items. The input is closed after them, unless you call `borrow()` first. Use
   * `slice(0, n)` if you also need to read from the back.
   *
   * Cost: reads at most `n` items.
   * @example
   * rangeFrom(1).take(3).toArray(); // => [1, 2, 3]
   */
  take(n: number, ...options: SignalOption<Of>): HelperResult<Of, 'take', C, T>;

  /**
   * The last `n` items. They can be read only from the back, so `forEach` runs last item first and
   * `for…of` throws. `toArray` gives them in their usual order. To loop over them, use `slice(-n)`.
   *
   * Cost: reads at most `n` items.
   * @example
   * range(0, 10).takeLast(3).toArray(); // => [7, 8, 9]
   */
  takeLast(n: number, ...options: SignalOption<Of>): HelperResult<Of, 'takeLast', C, T>;

  /**
   * All but the first `n` items, which are skipped at the first pull from either end.
   *
   * Cost: O(1) over an array or range, else `n` pulls.
   * @example
   * range(0, 1e15).drop(1e15 - 1).toArray(); // => [999999999999999]
   */
  drop(n: number, ...options: SignalOption<Of>): HelperResult<Of, 'drop', C, T>;

  /**
   * All but the last `n` items, which are skipped at the first pull from either end.
   *
   * Cost: O(1) over an array or range, else `n` pulls.
   * @example
   * range(0, 5).dropLast(2).toArray(); // => [0, 1, 2]
   */
  dropLast(n: number, ...options: SignalOption<Of>): HelperResult<Of, 'dropLast', C, T>;

  /**
   * The items before the first one that fails `fn`. The item that fails is read from the input
   * too, and `{ inclusive: true }` gives it as the last item. The input is then closed.
   *
   * Cost: one call for each item read.
   * @example
   * from([1, 2, 9, 3]).takeWhile((x) => x < 5).toArray(); // => [1, 2]
   * from([1, 2, 9, 3]).takeWhile((x) => x < 5, { inclusive: true }).toArray(); // => [1, 2, 9]
   */
  takeWhile<S extends T>(
    fn: (item: T, index: number) => item is S,
    options?: WhileOptions<false>,
  ): HelperResult<Of, 'takeWhile', C, S>;
  takeWhile(fn: ItemCallback<T>, options?: WhileOptions): HelperResult<Of, 'takeWhile', C, T>;

  /**
   * The items after the last one that fails `fn`. The item that fails is read from the input too,
   * and `{ inclusive: true }` gives it as the first item. The input is then closed.
   *
   * Cost: one call for each item read.
   * @example
   * from([1, 9, 2, 3]).takeLastWhile((x) => x < 5).toArray(); // => [2, 3]
   */
  takeLastWhile<S extends T>(
    fn: (item: T, index: number) => item is S,
    options?: WhileOptions<false>,
  ): HelperResult<Of, 'takeLastWhile', C, S>;
  takeLastWhile(
    fn: ItemCallback<T>,
    options?: WhileOptions,
  ): HelperResult<Of, 'takeLastWhile', C, T>;

  /**
   * Drops items from the front for as long as they pass `fn`. That happens at the first pull from
   * either end.
   *
   * Cost: one call for each item dropped, and one more.
   * @example
   * from([0, 0, 1, 0]).dropWhile((x) => x === 0).toArray(); // => [1, 0]
   */
  dropWhile(fn: ItemCallback<T>): HelperResult<Of, 'dropWhile', C, T>;

  /**
   * Drops items from the back for as long as they pass `fn`. That happens at the first pull from
   * either end.
   *
   * Cost: one call for each item dropped, and one more.
   * @example
   * from([0, 1, 0, 0]).dropLastWhile((x) => x === 0).toArray(); // => [0, 1]
   */
  dropLastWhile(fn: ItemCallback<T>): HelperResult<Of, 'dropLastWhile', C, T>;

  /**
   * Groups the items into new arrays of `n`. The last may be shorter. `chunksLast` groups from
   * the back.
   *
   * Cost: holds `n` items. A sync skip costs what its input's does, and makes no chunk.
   * @example
   * range(0, 5).chunks(2).toArray(); // => [[0, 1], [2, 3], [4]]
   */
  chunks(n: number): HelperResult<Of, 'chunks', C, T[]>;

  /**
   * Groups the items into new arrays of `n`, counted from the back. The first may be shorter. Each
   * array is in front-to-back order.
   *
   * Cost: holds `n` items. A sync skip costs what its input's does, and makes no chunk.
   * @example
   * range(0, 5).chunksLast(2).toArray(); // => [[0], [1, 2], [3, 4]]
   */
  chunksLast(n: number): HelperResult<Of, 'chunksLast', C, T[]>;

  /**
   * Every run of `n` neighbours, each in a new array. An input shorter than `n` gives nothing, or
   * with `'allow-partial'` one short window. `windowsLast` gives them from the back.
   *
   * Cost: O(n) for each window. A sync skip costs that once, beside the skip of its input.
   * @example
   * range(0, 4).windows(3).toArray(); // => [[0, 1, 2], [1, 2, 3]]
   */
  windows(
    n: number,
    undersized?: 'only-full' | 'allow-partial',
  ): HelperResult<Of, 'windows', C, T[]>;

  /**
   * The windows that `windows` gives, read from the back. Each array is in front-to-back order.
   *
   * Cost: O(n) for each window. A sync skip costs that once, beside the skip of its input.
   * @example
   * range(0, 1000).windowsLast(3).last(); // => [997, 998, 999]
   */
  windowsLast(
    n: number,
    undersized?: 'only-full' | 'allow-partial',
  ): HelperResult<Of, 'windowsLast', C, T[]>;

  /**
   * Groups neighbours into arrays for as long as `fn(earlier, later)` says that they belong
   * together. It is called at most once for each pair, and the earlier item comes first whichever
   * end you read. To group by a key, use `chunkOn`.
   *
   * Cost: holds one group, and reads one item ahead at each end.
   * @example
   * const isIndented = (_: string, line: string) => line.startsWith(' ');
   * lines('ok\nerror\n at f').chunkBy(isIndented).last(); // => ['error', ' at f']
   */
  chunkBy(fn: (earlier: T, later: T) => unknown): HelperResult<Of, 'chunkBy', C, T[]>;

  /**
   * Groups neighbours that have the same key into arrays. Keys are compared as a Set compares them.
   *
   * Cost: one call for each item. It holds one group, and reads one item ahead at each end.
   * @example
   * from(['ant', 'ape', 'bee']).chunkOn((word) => word[0]).toArray(); // => [['ant', 'ape'], ['bee']]
   */
  chunkOn(key: (item: T) => unknown): HelperResult<Of, 'chunkOn', C, T[]>;

  /**
   * An async iterator over the same items, with the same ends. Items that are promises are awaited.
   * It takes a `signal`, as `fromAsync` does.
   *
   * Cost: one promise for each `next()`. A consumer waits only when an item or a callback's result
   * is a promise.
   * @example
   * await range(0, 5).toAsync().map(async (x) => x * 2).last(); // => 8
   */
  toAsync(options?: AbortOptions): HelperResult<AsyncTwin<Of>, 'toAsync', C, Awaited<T>>;
}
