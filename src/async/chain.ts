import type { Capability } from '../capability';
import { requireArrayLength, requireFunction, toCount } from '../core/arguments';
import type { AsyncCursor } from '../core/async-cursor';
import type { Callback } from '../core/cursor';
import { BACK, type End, FRONT } from '../core/ends';
import { notIterableError } from '../core/errors';
import {
  ASYNC_CURSOR,
  ASYNC_DISPOSE,
  INSPECT,
  OPEN_ASYNC,
  printed,
  toResult,
} from '../core/handle';
import { lease } from '../core/lease';
import type { Size } from '../core/size';
import { applyTable, type Column } from '../core/table';
import { AsyncBorrow } from '../helpers/async/borrow';
import { AsyncBuffered } from '../helpers/async/buffered';
import { AsyncChunks } from '../helpers/async/chunks';
import { consumeAsync } from '../helpers/async/consume';
import { AsyncDrop } from '../helpers/async/drop';
import { AsyncFilter } from '../helpers/async/filter';
import { AsyncFlatMap } from '../helpers/async/flat-map';
import { AsyncMapped } from '../helpers/async/map';
import { AsyncReverse } from '../helpers/async/reverse';
import { asyncSlice } from '../helpers/async/slice';
import { AsyncTake } from '../helpers/async/take';
import { AsyncTakeWhile } from '../helpers/async/take-while';
import { asyncTap } from '../helpers/async/tap';
import { Count } from '../helpers/count';
import { find, first } from '../helpers/find';
import { visitEach } from '../helpers/for-each';
import { withIndex } from '../helpers/indexed';
import { Reduce, type Reducer } from '../helpers/reduce';
import type { Visitor } from '../helpers/search';
import { ToArray } from '../helpers/to-array';
import type { AsyncHelperName } from './types';

type Pulled<T> = Promise<IteratorResult<T, undefined>>;

/**
 * The async iterator that users hold: `Chain`, with the same table, checks and sinks. No method is
 * `async`, so an illegal call or a bad argument throws at the call.
 */
export abstract class AsyncChain<T> implements Record<AsyncHelperName, unknown> {
  declare readonly capability: Capability;
  declare private readonly reads: End;
  declare private readonly makes: Column;

  constructor(private readonly cursor: AsyncCursor<T>) {}

  get [ASYNC_CURSOR](): AsyncCursor<T> {
    // It may read a sync cursor, and starts to at once.
    lease.holder?.settle();
    return this.cursor;
  }

  get size(): Size {
    return this[ASYNC_CURSOR].size();
  }

  return(): Pulled<T> {
    return this[ASYNC_CURSOR].close().then(() => ({ value: undefined, done: true }));
  }

  [ASYNC_DISPOSE](): Promise<void> {
    return this[ASYNC_CURSOR].close();
  }

  [OPEN_ASYNC](): this {
    return this;
  }

  [INSPECT](): string {
    return printed('AsyncIterator', this.capability, this.size);
  }

  map<U>(fn: Callback<T>): AsyncChain<U> {
    const input = this[ASYNC_CURSOR];
    return asyncChainOf(
      this.makes.map,
      new AsyncMapped<T, U>(input, requireFunction('map', fn, input)),
    );
  }

  filter(fn: Callback<T>): AsyncChain<T> {
    const input = this[ASYNC_CURSOR];
    return asyncChainOf(
      this.makes.filter,
      new AsyncFilter(input, requireFunction('filter', fn, input)),
    );
  }

  flatMap<U>(fn: Callback<T>): AsyncChain<U> {
    const input = this[ASYNC_CURSOR];
    return asyncChainOf(
      this.makes.flatMap,
      new AsyncFlatMap<T, U>(input, requireFunction('flatMap', fn, input)),
    );
  }

  tap(fn: Callback<T>): AsyncChain<T> {
    const input = this[ASYNC_CURSOR];
    return asyncChainOf(this.makes.tap, asyncTap(input, requireFunction('tap', fn, input)));
  }

  reverse(): AsyncChain<T> {
    return asyncChainOf(this.makes.reverse, new AsyncReverse(this[ASYNC_CURSOR]));
  }

  buffered(): AsyncChain<T> {
    return asyncChainOf(
      this.makes.buffered,
      new AsyncBuffered(this[ASYNC_CURSOR], this.capability),
    );
  }

  slice(start?: unknown, end?: unknown): AsyncChain<T> {
    return asyncChainOf(
      this.makes.slice,
      asyncSlice(this[ASYNC_CURSOR], this.capability, start, end),
    );
  }

  indexed(): AsyncChain<[number, T]> {
    return asyncChainOf(this.makes.indexed, new AsyncMapped(this[ASYNC_CURSOR], withIndex));
  }

  take(n: unknown): AsyncChain<T> {
    const input = this[ASYNC_CURSOR];
    return asyncChainOf(this.makes.take, new AsyncTake(input, FRONT, toCount('take', n, input)));
  }

  takeLast(n: unknown): AsyncChain<T> {
    const input = this[ASYNC_CURSOR];
    return asyncChainOf(
      this.makes.takeLast,
      new AsyncTake(input, BACK, toCount('takeLast', n, input)),
    );
  }

  drop(n: unknown): AsyncChain<T> {
    const input = this[ASYNC_CURSOR];
    return asyncChainOf(this.makes.drop, new AsyncDrop(input, FRONT, toCount('drop', n, input)));
  }

  dropLast(n: unknown): AsyncChain<T> {
    const input = this[ASYNC_CURSOR];
    return asyncChainOf(
      this.makes.dropLast,
      new AsyncDrop(input, BACK, toCount('dropLast', n, input)),
    );
  }

  takeWhile(fn: Callback<T>): AsyncChain<T> {
    const input = this[ASYNC_CURSOR];
    return asyncChainOf(
      this.makes.takeWhile,
      new AsyncTakeWhile(input, requireFunction('takeWhile', fn, input)),
    );
  }

  chunks(n: unknown): AsyncChain<T[]> {
    const input = this[ASYNC_CURSOR];
    return asyncChainOf(
      this.makes.chunks,
      new AsyncChunks(input, requireArrayLength('chunks', n, input)),
    );
  }

  borrow(): AsyncChain<T> {
    return asyncChainOf(this.makes.borrow, new AsyncBorrow(this[ASYNC_CURSOR]));
  }

  toArray(): Promise<T[]> {
    const input = this[ASYNC_CURSOR];
    return consumeAsync(input, new ToArray<T>(input, this.reads));
  }

  count(): Promise<number> {
    const input = this[ASYNC_CURSOR];
    return consumeAsync(input, new Count(input, this.reads));
  }

  forEach(fn: Visitor<T>, thisArg?: unknown): Promise<unknown> {
    const input = this[ASYNC_CURSOR];
    return consumeAsync(input, visitEach('forEach', input, this.reads, fn, thisArg));
  }

  some(fn: Visitor<T>, thisArg?: unknown, limit?: unknown): Promise<boolean | undefined> {
    const input = this[ASYNC_CURSOR];
    return consumeAsync(input, visitEach('some', input, this.reads, fn, thisArg, limit));
  }

  every(fn: Visitor<T>, thisArg?: unknown, limit?: unknown): Promise<boolean | undefined> {
    const input = this[ASYNC_CURSOR];
    return consumeAsync(input, visitEach('every', input, this.reads, fn, thisArg, limit));
  }

  find(fn: Callback<T>): Promise<T | undefined> {
    const input = this[ASYNC_CURSOR];
    return consumeAsync(input, find(input, FRONT, fn));
  }

  findLast(fn: Callback<T>): Promise<T | undefined> {
    const input = this[ASYNC_CURSOR];
    return consumeAsync(input, find(input, BACK, fn));
  }

  reduce(fn: Reducer<T>, ...initial: unknown[]): Promise<unknown> {
    const input = this[ASYNC_CURSOR];
    return consumeAsync(input, new Reduce(input, FRONT, fn, initial));
  }

  reduceRight(fn: Reducer<T>, ...initial: unknown[]): Promise<unknown> {
    const input = this[ASYNC_CURSOR];
    return consumeAsync(input, new Reduce(input, BACK, fn, initial));
  }

  first(): Promise<T | undefined> {
    const input = this[ASYNC_CURSOR];
    return consumeAsync(input, first<T>(input, FRONT));
  }

  last(): Promise<T | undefined> {
    const input = this[ASYNC_CURSOR];
    return consumeAsync(input, first<T>(input, BACK));
  }
}

// %AsyncIteratorPrototype% has no global name. It supplies `[Symbol.asyncIterator]`.
const generatorPrototype = Object.getPrototypeOf(async function* () {}.prototype) as object;
Object.setPrototypeOf(AsyncChain.prototype, Object.getPrototypeOf(generatorPrototype) as object);

class AsyncForwardChain<T> extends AsyncChain<T> {
  next(): Pulled<T> {
    return this[ASYNC_CURSOR].pull(FRONT).then(toResult);
  }
}

class AsyncDoubleEndedChain<T> extends AsyncChain<T> {
  next(): Pulled<T> {
    return this[ASYNC_CURSOR].pull(FRONT).then(toResult);
  }

  nextLast(): Pulled<T> {
    return this[ASYNC_CURSOR].pull(BACK).then(toResult);
  }
}

class AsyncBackwardChain<T> extends AsyncChain<T> {
  nextLast(): Pulled<T> {
    return this[ASYNC_CURSOR].pull(BACK).then(toResult);
  }

  [Symbol.asyncIterator](): never {
    throw notIterableError();
  }
}

applyTable(AsyncDoubleEndedChain.prototype, 'double-ended');
applyTable(AsyncForwardChain.prototype, 'forward-only');
applyTable(AsyncBackwardChain.prototype, 'backward-only');

export function asyncChainOf<T>(capability: Capability, cursor: AsyncCursor<T>): AsyncChain<T> {
  if (capability === 'double-ended') return new AsyncDoubleEndedChain(cursor);
  if (capability === 'forward-only') return new AsyncForwardChain(cursor);
  return new AsyncBackwardChain(cursor);
}
