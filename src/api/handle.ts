import type { AbortOptions } from '../async/abortable';
import type { Capability, HelperName } from '../capability';
import type { Callback, Cursor } from '../core/cursor';
import { BACK, type End, FRONT } from '../core/ends';
import type { Size } from '../core/size';
import { CURSOR } from '../core/symbols';
import type { BelongTogether } from '../helpers/adapters/chunk-by';
import type { Combine } from '../helpers/adapters/zip-with';
import type { Visitor } from '../helpers/consumers/memo';
import type { PartialRead } from '../helpers/consumers/next-n';
import type { Reducer } from '../helpers/consumers/reduce';
import type { Sink } from '../helpers/consumers/sink';
import { withPeeks } from './protocol';
import { type Column, READING_END, RESULT } from './prototypes';
import * as helpers from '../helpers/index';

// What sync and async iterators do differently.
export const WRAP = Symbol('wrap');
export const CONSUME = Symbol('consume');
export const READ = Symbol('read');

type EveryRow = Record<HelperName, unknown>;

/**
 * The helpers of the iterators that users hold, sync and async. No method is `async`, so an illegal
 * call or a bad argument always throws at the call.
 *
 * Each concrete class is given its column of the table, which overrides the helpers that cannot
 * work on it. The public types in `./types` leave those helpers out.
 */
export abstract class Handle<C extends Cursor<unknown> = Cursor<unknown>> implements EveryRow {
  declare readonly capability: Capability;
  declare readonly [RESULT]: Column;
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

  map(fn: Callback<unknown>, thisArg?: unknown): Handle {
    return this[WRAP](this[RESULT].map, helpers.map(this[CURSOR], fn, thisArg));
  }

  filter(fn: Callback<unknown>, thisArg?: unknown): Handle {
    return this[WRAP](this[RESULT].filter, helpers.filter(this[CURSOR], fn, thisArg));
  }

  flatMap(fn: Callback<unknown>, thisArg?: unknown): Handle {
    return this[WRAP](this[RESULT].flatMap, helpers.flatMap(this[CURSOR], fn, thisArg));
  }

  flat(depth?: unknown): Handle {
    return this[WRAP](this[RESULT].flat, helpers.flat(this[CURSOR], depth));
  }

  tap(fn: Callback<unknown>): Handle {
    return this[WRAP](this[RESULT].tap, helpers.tap(this[CURSOR], fn));
  }

  scan(fn: Reducer, ...initial: unknown[]): Handle {
    return this[WRAP](this[RESULT].scan, helpers.scan(this[CURSOR], fn, initial));
  }

  unique(key?: Callback<unknown>): Handle {
    return this[WRAP](this[RESULT].unique, helpers.unique(this[CURSOR], key));
  }

  intersperse(separator: unknown): Handle {
    return this[WRAP](this[RESULT].intersperse, helpers.intersperse(this[CURSOR], separator));
  }

  reverse(): Handle {
    return this[WRAP](this[RESULT].reverse, helpers.reverse(this[CURSOR]));
  }

  buffered(): Handle {
    return this[WRAP](this[RESULT].buffered, helpers.buffered(this[CURSOR], this.capability));
  }

  slice(start?: unknown, end?: unknown): Handle {
    return this[WRAP](this[RESULT].slice, helpers.slice(this[CURSOR], this.capability, start, end));
  }

  indexed(): Handle {
    return this[WRAP](this[RESULT].indexed, helpers.indexed(this[CURSOR]));
  }

  entries(): Handle {
    return this[WRAP](this[RESULT].entries, helpers.entries(this[CURSOR], this.capability));
  }

  stepBy(n: unknown): Handle {
    return this[WRAP](this[RESULT].stepBy, helpers.stepBy(this[CURSOR], this.capability, n));
  }

  zipWith(other: unknown, fn?: Combine): Handle {
    return this[WRAP](
      this[RESULT].zipWith,
      helpers.zipWith(this[CURSOR], this.capability, other, fn),
    );
  }

  take(n: unknown): Handle {
    return this[WRAP](this[RESULT].take, helpers.take(this[CURSOR], FRONT, n));
  }

  takeLast(n: unknown): Handle {
    return this[WRAP](this[RESULT].takeLast, helpers.take(this[CURSOR], BACK, n));
  }

  drop(n: unknown): Handle {
    return this[WRAP](this[RESULT].drop, helpers.drop(this[CURSOR], FRONT, n));
  }

  dropLast(n: unknown): Handle {
    return this[WRAP](this[RESULT].dropLast, helpers.drop(this[CURSOR], BACK, n));
  }

  takeWhile(fn: Callback<unknown>, options?: unknown): Handle {
    return this[WRAP](this[RESULT].takeWhile, helpers.takeWhile(this[CURSOR], FRONT, fn, options));
  }

  takeLastWhile(fn: Callback<unknown>, options?: unknown): Handle {
    return this[WRAP](
      this[RESULT].takeLastWhile,
      helpers.takeWhile(this[CURSOR], BACK, fn, options),
    );
  }

  dropWhile(fn: Callback<unknown>, options?: unknown): Handle {
    return this[WRAP](this[RESULT].dropWhile, helpers.dropWhile(this[CURSOR], FRONT, fn, options));
  }

  dropLastWhile(fn: Callback<unknown>, options?: unknown): Handle {
    return this[WRAP](
      this[RESULT].dropLastWhile,
      helpers.dropWhile(this[CURSOR], BACK, fn, options),
    );
  }

  chunks(n: unknown): Handle {
    return this[WRAP](this[RESULT].chunks, helpers.chunks(this[CURSOR], FRONT, n));
  }

  chunksLast(n: unknown): Handle {
    return this[WRAP](this[RESULT].chunksLast, helpers.chunks(this[CURSOR], BACK, n));
  }

  windows(n: unknown, undersized?: unknown): Handle {
    return this[WRAP](this[RESULT].windows, helpers.windows(this[CURSOR], FRONT, n, undersized));
  }

  windowsLast(n: unknown, undersized?: unknown): Handle {
    return this[WRAP](this[RESULT].windowsLast, helpers.windows(this[CURSOR], BACK, n, undersized));
  }

  chunkBy(fn: BelongTogether<unknown>): Handle {
    return this[WRAP](this[RESULT].chunkBy, helpers.chunkBy(this[CURSOR], fn));
  }

  chunkOn(key: (item: unknown) => unknown): Handle {
    return this[WRAP](this[RESULT].chunkOn, helpers.chunkOn(this[CURSOR], key));
  }

  peekable(): Handle {
    const { cursor, peek } = helpers.peekable(this[CURSOR]);
    const made = this[WRAP](this[RESULT].peekable, cursor);
    return withPeeks(made, (end) => made[READ](() => peek(end)));
  }

  borrow(): Handle {
    return this[WRAP](this[RESULT].borrow, helpers.borrow(this[CURSOR]));
  }

  tee(n?: unknown): Handle[] {
    return helpers.tee(this[CURSOR], n).map((branch) => this[WRAP](this[RESULT].tee, branch));
  }

  splitAt(n: unknown): Handle[] {
    return helpers.splitAt(this[CURSOR], n).map((part) => this[WRAP](this[RESULT].splitAt, part));
  }

  abstract toAsync(options?: AbortOptions): Handle;

  toArray(): unknown {
    return this[CONSUME](helpers.toArray(this[CURSOR], this[READING_END]));
  }

  join(separator?: unknown): unknown {
    return this[CONSUME](helpers.join(this[CURSOR], this[READING_END], separator));
  }

  count(extra?: unknown): unknown {
    return this[CONSUME](helpers.count(this[CURSOR], this[READING_END], extra));
  }

  sum(fn?: Callback<unknown>): unknown {
    return this[CONSUME](helpers.sum(this[CURSOR], this[READING_END], fn));
  }

  minBy(key: Callback<unknown>): unknown {
    return this[CONSUME](helpers.minMaxBy('minBy', this[CURSOR], this[READING_END], key));
  }

  maxBy(key: Callback<unknown>): unknown {
    return this[CONSUME](helpers.minMaxBy('maxBy', this[CURSOR], this[READING_END], key));
  }

  forEach(fn: Visitor<unknown>, thisArg?: unknown): unknown {
    return this[CONSUME](
      helpers.visitEach('forEach', this[CURSOR], this[READING_END], fn, thisArg),
    );
  }

  some(fn: Visitor<unknown>, thisArg?: unknown, limit?: unknown): unknown {
    return this[CONSUME](
      helpers.visitEach('some', this[CURSOR], this[READING_END], fn, thisArg, limit),
    );
  }

  every(fn: Visitor<unknown>, thisArg?: unknown, limit?: unknown): unknown {
    return this[CONSUME](
      helpers.visitEach('every', this[CURSOR], this[READING_END], fn, thisArg, limit),
    );
  }

  includes(value: unknown, skip?: unknown): unknown {
    return this[CONSUME](helpers.includes(this[CURSOR], this[READING_END], value, skip));
  }

  drain(fn?: Callback<unknown>): unknown {
    return this[CONSUME](helpers.drain(this[CURSOR], this[READING_END], fn));
  }

  at(index: unknown, ...more: unknown[]): unknown {
    return this[CONSUME](helpers.at(this[CURSOR], this.capability, index, more));
  }

  pipe(fn: (iterator: this) => unknown, extra?: unknown): unknown {
    return helpers.pipe(this[CURSOR], this, fn, extra);
  }

  find(fn: Callback<unknown>, second?: unknown): unknown {
    return this[CONSUME](helpers.find(this[CURSOR], FRONT, fn, second));
  }

  findLast(fn: Callback<unknown>, second?: unknown): unknown {
    return this[CONSUME](helpers.find(this[CURSOR], BACK, fn, second));
  }

  findIndex(fn: Callback<unknown>, second?: unknown): unknown {
    return this[CONSUME](helpers.findIndex(this[CURSOR], FRONT, fn, second));
  }

  findLastIndex(fn: Callback<unknown>, second?: unknown): unknown {
    return this[CONSUME](helpers.findIndex(this[CURSOR], BACK, fn, second));
  }

  reduce(fn: Reducer, ...initial: unknown[]): unknown {
    return this[CONSUME](helpers.reduce(this[CURSOR], FRONT, fn, initial));
  }

  reduceRight(fn: Reducer, ...initial: unknown[]): unknown {
    return this[CONSUME](helpers.reduce(this[CURSOR], BACK, fn, initial));
  }

  first(extra?: unknown): unknown {
    return this[CONSUME](helpers.first(this[CURSOR], FRONT, extra));
  }

  last(extra?: unknown): unknown {
    return this[CONSUME](helpers.first(this[CURSOR], BACK, extra));
  }

  nextN(n: unknown): unknown {
    return this[READ](helpers.nextN(this[CURSOR], FRONT, n));
  }

  nextLastN(n: unknown): unknown {
    return this[READ](helpers.nextN(this[CURSOR], BACK, n));
  }

  unpack(front: unknown, back: unknown): unknown {
    return this[READ](helpers.unpack(this[CURSOR], front, this, back));
  }
}
