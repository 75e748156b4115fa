import type { Capability, HelperName } from '../capability';
import type { AbortOptions } from '../core/async/abortable';
import { toCount } from '../core/checks/arguments';
import { closingOnError } from '../core/closing';
import type { Callback, Cursor } from '../core/cursor';
import { BACK, type End, FRONT, hasEnd } from '../core/ends';
import type { Size } from '../core/size';
import { CURSOR } from '../core/symbols';
import { at } from '../helpers/consumers/at';
import { minMaxBy } from '../helpers/consumers/min-max-by';
import { borrow } from '../helpers/adapters/borrow';
import { buffered } from '../helpers/adapters/buffered';
import { type BelongTogether, chunkBy } from '../helpers/adapters/chunk-by';
import { chunkOn } from '../helpers/adapters/chunk-on';
import { chunks } from '../helpers/adapters/chunks';
import { count } from '../helpers/consumers/count';
import { drain } from '../helpers/consumers/drain';
import { drop } from '../helpers/adapters/drop';
import { dropWhile } from '../helpers/adapters/drop-while';
import { entries } from '../helpers/adapters/entries';
import { filter } from '../helpers/adapters/filter';
import { find } from '../helpers/consumers/find';
import { findIndex } from '../helpers/consumers/find-index';
import { first } from '../helpers/consumers/first';
import { flat, flatMap } from '../helpers/adapters/flat-map';
import { visitEach } from '../helpers/consumers/for-each';
import { includes } from '../helpers/consumers/includes';
import { indexed } from '../helpers/adapters/indexed';
import { intersperse } from '../helpers/adapters/intersperse';
import { join } from '../helpers/consumers/join';
import { map, mapWith } from '../helpers/adapters/map';
import type { Visitor } from '../helpers/consumers/memo';
import { nextN, type PartialRead } from '../helpers/consumers/next-n';
import { peekable } from '../helpers/adapters/peekable';
import { reduce, type Reducer } from '../helpers/consumers/reduce';
import { reverse } from '../helpers/adapters/reverse';
import { scan } from '../helpers/adapters/scan';
import type { Sink } from '../helpers/consumers/sink';
import { slice } from '../helpers/adapters/slice';
import { splitAt } from '../helpers/adapters/split-at';
import { stepBy } from '../helpers/adapters/step-by';
import { sum } from '../helpers/consumers/sum';
import { take } from '../helpers/adapters/take';
import { takeWhile } from '../helpers/adapters/take-while';
import { tap } from '../helpers/adapters/tap';
import { tee } from '../helpers/adapters/tee';
import { toArray } from '../helpers/consumers/to-array';
import { unique } from '../helpers/adapters/unique';
import { unpack } from '../helpers/consumers/unpack';
import { windows } from '../helpers/adapters/windows';
import { type Combine, zipWith } from '../helpers/adapters/zip-with';
import {
  isInclusive,
  refuseCallback,
  refuseCountOrTest,
  refuseInclusive,
  requireOneFunction,
  requireOneIndex,
  requireOneLevel,
  searchCallback,
  withThis,
} from './familiar-arguments';
import { type Column, defineMethod, RESULT_CAPABILITY, READING_END } from './prototypes';

// What sync and async iterators do differently.
export const WRAP = Symbol('wrap');
export const CONSUME = Symbol('consume');
export const READ = Symbol('read');

/**
 * The helpers of the iterators that users hold, sync and async. No method is `async`, so an illegal
 * call or a bad argument always throws at the call.
 *
 * Each concrete class is given its column of the table, which overrides the helpers that cannot
 * work on it. The public types in `./types` leave those helpers out.
 */
export abstract class Handle<C extends Cursor<unknown> = Cursor<unknown>> implements Record<
  HelperName,
  unknown
> {
  declare readonly capability: Capability;
  declare readonly [RESULT_CAPABILITY]: Column;
  declare readonly [READING_END]: End;

  abstract readonly [CURSOR]: C;

  /** An iterator of this kind around a helper's cursor. */
  abstract [WRAP](capability: Capability, cursor: Cursor<unknown>): Handle;

  /** The consumer's result, or a promise of it. */
  abstract [CONSUME](sink: Sink): unknown;

  /** What `read` gives, or a promise of it. */
  abstract [READ](read: PartialRead<unknown>): unknown;

  get size(): Size {
    return this[CURSOR].size();
  }

  map(fn: Callback<unknown>, second?: unknown): Handle {
    const input = this[CURSOR];
    const mapped = second === undefined ? map(input, fn) : mapWith(input, fn, second);
    return this[WRAP](this[RESULT_CAPABILITY].map, mapped);
  }

  filter(fn: Callback<unknown>, thisArg?: unknown): Handle {
    return this[WRAP](this[RESULT_CAPABILITY].filter, filter(this[CURSOR], withThis(fn, thisArg)));
  }

  flatMap(fn: Callback<unknown>, thisArg?: unknown): Handle {
    return this[WRAP](
      this[RESULT_CAPABILITY].flatMap,
      flatMap(this[CURSOR], withThis(fn, thisArg)),
    );
  }

  flat(depth?: unknown): Handle {
    requireOneLevel(depth, this[CURSOR]);
    return this[WRAP](this[RESULT_CAPABILITY].flat, flat(this[CURSOR]));
  }

  tap(fn: Callback<unknown>): Handle {
    return this[WRAP](this[RESULT_CAPABILITY].tap, tap(this[CURSOR], fn));
  }

  scan(fn: Reducer, ...initial: unknown[]): Handle {
    return this[WRAP](this[RESULT_CAPABILITY].scan, scan(this[CURSOR], fn, initial));
  }

  unique(key?: Callback<unknown>): Handle {
    return this[WRAP](this[RESULT_CAPABILITY].unique, unique(this[CURSOR], key));
  }

  intersperse(separator: unknown): Handle {
    return this[WRAP](this[RESULT_CAPABILITY].intersperse, intersperse(this[CURSOR], separator));
  }

  reverse(): Handle {
    return this[WRAP](this[RESULT_CAPABILITY].reverse, reverse(this[CURSOR]));
  }

  buffered(): Handle {
    return this[WRAP](this[RESULT_CAPABILITY].buffered, buffered(this[CURSOR], this.capability));
  }

  slice(start?: unknown, end?: unknown): Handle {
    return this[WRAP](
      this[RESULT_CAPABILITY].slice,
      slice(this[CURSOR], this.capability, start, end),
    );
  }

  indexed(): Handle {
    return this[WRAP](this[RESULT_CAPABILITY].indexed, indexed(this[CURSOR]));
  }

  entries(): Handle {
    return this[WRAP](this[RESULT_CAPABILITY].entries, entries(this[CURSOR], this.capability));
  }

  stepBy(n: unknown): Handle {
    return this[WRAP](this[RESULT_CAPABILITY].stepBy, stepBy(this[CURSOR], this.capability, n));
  }

  zipWith(other: unknown, fn?: Combine): Handle {
    return this[WRAP](
      this[RESULT_CAPABILITY].zipWith,
      zipWith(this[CURSOR], this.capability, other, fn),
    );
  }

  take(n: unknown): Handle {
    const input = this[CURSOR];
    return this[WRAP](this[RESULT_CAPABILITY].take, take(input, FRONT, toCount('take', n, input)));
  }

  takeLast(n: unknown): Handle {
    const input = this[CURSOR];
    return this[WRAP](
      this[RESULT_CAPABILITY].takeLast,
      take(input, BACK, toCount('takeLast', n, input)),
    );
  }

  drop(n: unknown): Handle {
    const input = this[CURSOR];
    return this[WRAP](this[RESULT_CAPABILITY].drop, drop(input, FRONT, toCount('drop', n, input)));
  }

  dropLast(n: unknown): Handle {
    const input = this[CURSOR];
    return this[WRAP](
      this[RESULT_CAPABILITY].dropLast,
      drop(input, BACK, toCount('dropLast', n, input)),
    );
  }

  takeWhile(fn: Callback<unknown>, options?: unknown): Handle {
    const input = this[CURSOR];
    const inclusive = isInclusive('takeWhile', options, input);
    return this[WRAP](this[RESULT_CAPABILITY].takeWhile, takeWhile(input, FRONT, fn, inclusive));
  }

  takeLastWhile(fn: Callback<unknown>, options?: unknown): Handle {
    const input = this[CURSOR];
    const inclusive = isInclusive('takeLastWhile', options, input);
    return this[WRAP](this[RESULT_CAPABILITY].takeLastWhile, takeWhile(input, BACK, fn, inclusive));
  }

  dropWhile(fn: Callback<unknown>, options?: unknown): Handle {
    refuseInclusive('dropWhile', options, this[CURSOR]);
    return this[WRAP](this[RESULT_CAPABILITY].dropWhile, dropWhile(this[CURSOR], FRONT, fn));
  }

  dropLastWhile(fn: Callback<unknown>, options?: unknown): Handle {
    refuseInclusive('dropLastWhile', options, this[CURSOR]);
    return this[WRAP](this[RESULT_CAPABILITY].dropLastWhile, dropWhile(this[CURSOR], BACK, fn));
  }

  chunks(n: unknown): Handle {
    return this[WRAP](this[RESULT_CAPABILITY].chunks, chunks(this[CURSOR], FRONT, n));
  }

  chunksLast(n: unknown): Handle {
    return this[WRAP](this[RESULT_CAPABILITY].chunksLast, chunks(this[CURSOR], BACK, n));
  }

  windows(n: unknown, undersized?: unknown): Handle {
    return this[WRAP](this[RESULT_CAPABILITY].windows, windows(this[CURSOR], FRONT, n, undersized));
  }

  windowsLast(n: unknown, undersized?: unknown): Handle {
    return this[WRAP](
      this[RESULT_CAPABILITY].windowsLast,
      windows(this[CURSOR], BACK, n, undersized),
    );
  }

  chunkBy(fn: BelongTogether<unknown>): Handle {
    return this[WRAP](this[RESULT_CAPABILITY].chunkBy, chunkBy(this[CURSOR], fn));
  }

  chunkOn(key: (item: unknown) => unknown): Handle {
    return this[WRAP](this[RESULT_CAPABILITY].chunkOn, chunkOn(this[CURSOR], key));
  }

  peekable(): Handle {
    const { cursor, peek } = peekable(this[CURSOR]);
    const made = this[WRAP](this[RESULT_CAPABILITY].peekable, cursor);
    const peekAt = (end: End): unknown => made[READ].bind(made, () => peek(end));
    if (hasEnd(made.capability, FRONT)) defineMethod(made, 'peek', peekAt(FRONT));
    if (hasEnd(made.capability, BACK)) defineMethod(made, 'peekLast', peekAt(BACK));
    return made;
  }

  borrow(): Handle {
    return this[WRAP](this[RESULT_CAPABILITY].borrow, borrow(this[CURSOR]));
  }

  tee(n?: unknown): Handle[] {
    return tee(this[CURSOR], n).map((branch) => this[WRAP](this[RESULT_CAPABILITY].tee, branch));
  }

  splitAt(n: unknown): Handle[] {
    return splitAt(this[CURSOR], n).map((part) =>
      this[WRAP](this[RESULT_CAPABILITY].splitAt, part),
    );
  }

  abstract toAsync(options?: AbortOptions): Handle;

  toArray(): unknown {
    return this[CONSUME](toArray(this[CURSOR], this[READING_END]));
  }

  join(separator?: unknown): unknown {
    return this[CONSUME](join(this[CURSOR], this[READING_END], separator));
  }

  count(extra?: unknown): unknown {
    const input = this[CURSOR];
    refuseCallback('count', extra, 'Call .filter(fn) first.', input);
    return this[CONSUME](count(input, this[READING_END]));
  }

  sum(fn?: Callback<unknown>): unknown {
    return this[CONSUME](sum(this[CURSOR], this[READING_END], fn));
  }

  minBy(key: Callback<unknown>): unknown {
    return this[CONSUME](minMaxBy('minBy', this[CURSOR], this[READING_END], key));
  }

  maxBy(key: Callback<unknown>): unknown {
    return this[CONSUME](minMaxBy('maxBy', this[CURSOR], this[READING_END], key));
  }

  forEach(fn: Visitor<unknown>, thisArg?: unknown): unknown {
    return this[CONSUME](visitEach('forEach', this[CURSOR], this[READING_END], fn, thisArg));
  }

  some(fn: Visitor<unknown>, thisArg?: unknown, limit?: unknown): unknown {
    return this[CONSUME](visitEach('some', this[CURSOR], this[READING_END], fn, thisArg, limit));
  }

  every(fn: Visitor<unknown>, thisArg?: unknown, limit?: unknown): unknown {
    return this[CONSUME](visitEach('every', this[CURSOR], this[READING_END], fn, thisArg, limit));
  }

  includes(value: unknown, skip?: unknown): unknown {
    return this[CONSUME](includes(this[CURSOR], this[READING_END], value, skip));
  }

  drain(fn?: Callback<unknown>): unknown {
    return this[CONSUME](drain(this[CURSOR], this[READING_END], fn));
  }

  at(index: unknown, ...more: unknown[]): unknown {
    requireOneIndex(index, more, this[CURSOR]);
    return this[CONSUME](at(this[CURSOR], this.capability, index));
  }

  pipe(fn: (iterator: this) => unknown, extra?: unknown): unknown {
    const input = this[CURSOR];
    requireOneFunction(fn, extra, input);
    return closingOnError(input, () => fn(this));
  }

  find(fn: Callback<unknown>, second?: unknown): unknown {
    const input = this[CURSOR];
    return this[CONSUME](find(input, FRONT, searchCallback('find', fn, second, input)));
  }

  findLast(fn: Callback<unknown>, second?: unknown): unknown {
    const input = this[CURSOR];
    return this[CONSUME](find(input, BACK, searchCallback('findLast', fn, second, input)));
  }

  findIndex(fn: Callback<unknown>, second?: unknown): unknown {
    const input = this[CURSOR];
    return this[CONSUME](findIndex(input, FRONT, searchCallback('findIndex', fn, second, input)));
  }

  findLastIndex(fn: Callback<unknown>, second?: unknown): unknown {
    const input = this[CURSOR];
    return this[CONSUME](
      findIndex(input, BACK, searchCallback('findLastIndex', fn, second, input)),
    );
  }

  reduce(fn: Reducer, ...initial: unknown[]): unknown {
    return this[CONSUME](reduce(this[CURSOR], FRONT, fn, initial));
  }

  reduceRight(fn: Reducer, ...initial: unknown[]): unknown {
    return this[CONSUME](reduce(this[CURSOR], BACK, fn, initial));
  }

  first(extra?: unknown): unknown {
    const input = this[CURSOR];
    refuseCountOrTest('first', extra, input);
    return this[CONSUME](first(input, FRONT));
  }

  last(extra?: unknown): unknown {
    const input = this[CURSOR];
    refuseCountOrTest('last', extra, input);
    return this[CONSUME](first(input, BACK));
  }

  nextN(n: unknown): unknown {
    return this[READ](nextN(this[CURSOR], FRONT, n));
  }

  nextLastN(n: unknown): unknown {
    return this[READ](nextN(this[CURSOR], BACK, n));
  }

  unpack(front: unknown, back: unknown): unknown {
    return this[READ](unpack(this[CURSOR], front, this, back));
  }
}
