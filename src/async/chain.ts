import type { Capability } from '../capability';
import { requireArrayLength, requireFunction, toCount } from '../core/arguments';
import { type AsyncCursor, type Callback, DONE } from '../core/cursor';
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
import { borrow } from '../helpers/borrow';
import { buffered } from '../helpers/buffered';
import { chunks } from '../helpers/chunks';
import { consumeAsync } from '../helpers/async/consume';
import { drop } from '../helpers/drop';
import { asyncFilter } from '../helpers/async/filter';
import { asyncFlatMap } from '../helpers/async/flat-map';
import { asyncMap } from '../helpers/async/map';
import { reverse } from '../helpers/reverse';
import { slice } from '../helpers/slice';
import { take } from '../helpers/take';
import { asyncTakeWhile } from '../helpers/async/take-while';
import { asyncTap } from '../helpers/async/tap';
import { count } from '../helpers/count';
import { find, first } from '../helpers/find';
import { visitEach } from '../helpers/for-each';
import { withIndex } from '../helpers/indexed';
import { reduce, type Reducer } from '../helpers/reduce';
import type { Visitor } from '../helpers/memo';
import { toArray } from '../helpers/to-array';
import type { AsyncHelperName } from './types';

type Pulled = Promise<IteratorResult<unknown, undefined>>;

/**
 * The async iterator that users hold: `Chain`, with the same table, checks and sinks. No method is
 * `async`, so an illegal call or a bad argument throws at the call.
 */
export abstract class AsyncChain implements Record<AsyncHelperName, unknown> {
  declare readonly capability: Capability;
  declare private readonly reads: End;
  declare private readonly makes: Column;

  constructor(private readonly cursor: AsyncCursor<unknown>) {}

  get [ASYNC_CURSOR](): AsyncCursor<unknown> {
    // It may read a sync cursor, and starts to at once.
    lease.settle?.();
    return this.cursor;
  }

  get size(): Size {
    return this[ASYNC_CURSOR].size();
  }

  return(): Pulled {
    return this[ASYNC_CURSOR].close().then(() => toResult(DONE));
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

  map(fn: Callback<unknown>): AsyncChain {
    const input = this[ASYNC_CURSOR];
    return asyncChainOf(this.makes.map, asyncMap(input, requireFunction('map', fn, input)));
  }

  filter(fn: Callback<unknown>): AsyncChain {
    const input = this[ASYNC_CURSOR];
    return asyncChainOf(
      this.makes.filter,
      asyncFilter(input, requireFunction('filter', fn, input)),
    );
  }

  flatMap(fn: Callback<unknown>): AsyncChain {
    const input = this[ASYNC_CURSOR];
    return asyncChainOf(
      this.makes.flatMap,
      asyncFlatMap(input, requireFunction('flatMap', fn, input)),
    );
  }

  tap(fn: Callback<unknown>): AsyncChain {
    const input = this[ASYNC_CURSOR];
    return asyncChainOf(this.makes.tap, asyncTap(input, requireFunction('tap', fn, input)));
  }

  reverse(): AsyncChain {
    return asyncChainOf(this.makes.reverse, reverse(this[ASYNC_CURSOR]));
  }

  buffered(): AsyncChain {
    return asyncChainOf(this.makes.buffered, buffered(this[ASYNC_CURSOR], this.capability));
  }

  slice(start?: unknown, end?: unknown): AsyncChain {
    return asyncChainOf(this.makes.slice, slice(this[ASYNC_CURSOR], this.capability, start, end));
  }

  indexed(): AsyncChain {
    return asyncChainOf(this.makes.indexed, asyncMap(this[ASYNC_CURSOR], withIndex));
  }

  take(n: unknown): AsyncChain {
    const input = this[ASYNC_CURSOR];
    return asyncChainOf(this.makes.take, take(input, toCount('take', n, input)));
  }

  takeLast(n: unknown): AsyncChain {
    const input = this[ASYNC_CURSOR];
    return asyncChainOf(this.makes.takeLast, take(input, toCount('takeLast', n, input)));
  }

  drop(n: unknown): AsyncChain {
    const input = this[ASYNC_CURSOR];
    return asyncChainOf(this.makes.drop, drop(input, FRONT, toCount('drop', n, input)));
  }

  dropLast(n: unknown): AsyncChain {
    const input = this[ASYNC_CURSOR];
    return asyncChainOf(this.makes.dropLast, drop(input, BACK, toCount('dropLast', n, input)));
  }

  takeWhile(fn: Callback<unknown>): AsyncChain {
    const input = this[ASYNC_CURSOR];
    return asyncChainOf(
      this.makes.takeWhile,
      asyncTakeWhile(input, requireFunction('takeWhile', fn, input)),
    );
  }

  chunks(n: unknown): AsyncChain {
    const input = this[ASYNC_CURSOR];
    return asyncChainOf(this.makes.chunks, chunks(input, requireArrayLength('chunks', n, input)));
  }

  borrow(): AsyncChain {
    return asyncChainOf(this.makes.borrow, borrow(this[ASYNC_CURSOR]));
  }

  toArray(): Promise<unknown[]> {
    const input = this[ASYNC_CURSOR];
    return consumeAsync(input, toArray(input, this.reads));
  }

  count(): Promise<unknown> {
    const input = this[ASYNC_CURSOR];
    return consumeAsync(input, count(input, this.reads));
  }

  forEach(fn: Visitor<unknown>, thisArg?: unknown): Promise<unknown> {
    const input = this[ASYNC_CURSOR];
    return consumeAsync(input, visitEach('forEach', input, this.reads, fn, thisArg));
  }

  some(fn: Visitor<unknown>, thisArg?: unknown, limit?: unknown): Promise<unknown> {
    const input = this[ASYNC_CURSOR];
    return consumeAsync(input, visitEach('some', input, this.reads, fn, thisArg, limit));
  }

  every(fn: Visitor<unknown>, thisArg?: unknown, limit?: unknown): Promise<unknown> {
    const input = this[ASYNC_CURSOR];
    return consumeAsync(input, visitEach('every', input, this.reads, fn, thisArg, limit));
  }

  find(fn: Callback<unknown>): Promise<unknown> {
    const input = this[ASYNC_CURSOR];
    return consumeAsync(input, find(input, FRONT, fn));
  }

  findLast(fn: Callback<unknown>): Promise<unknown> {
    const input = this[ASYNC_CURSOR];
    return consumeAsync(input, find(input, BACK, fn));
  }

  reduce(fn: Reducer, ...initial: unknown[]): Promise<unknown> {
    const input = this[ASYNC_CURSOR];
    return consumeAsync(input, reduce(input, FRONT, fn, initial));
  }

  reduceRight(fn: Reducer, ...initial: unknown[]): Promise<unknown> {
    const input = this[ASYNC_CURSOR];
    return consumeAsync(input, reduce(input, BACK, fn, initial));
  }

  first(): Promise<unknown> {
    const input = this[ASYNC_CURSOR];
    return consumeAsync(input, first(input, FRONT));
  }

  last(): Promise<unknown> {
    const input = this[ASYNC_CURSOR];
    return consumeAsync(input, first(input, BACK));
  }
}

// %AsyncIteratorPrototype% has no global name. It supplies `[Symbol.asyncIterator]`.
const generatorPrototype = Object.getPrototypeOf(async function* () {}.prototype) as object;
Object.setPrototypeOf(AsyncChain.prototype, Object.getPrototypeOf(generatorPrototype) as object);

class AsyncForwardChain extends AsyncChain {
  next(): Pulled {
    return this[ASYNC_CURSOR].pull(FRONT).then(toResult);
  }
}

class AsyncDoubleEndedChain extends AsyncChain {
  next(): Pulled {
    return this[ASYNC_CURSOR].pull(FRONT).then(toResult);
  }

  nextLast(): Pulled {
    return this[ASYNC_CURSOR].pull(BACK).then(toResult);
  }
}

class AsyncBackwardChain extends AsyncChain {
  nextLast(): Pulled {
    return this[ASYNC_CURSOR].pull(BACK).then(toResult);
  }

  [Symbol.asyncIterator](): never {
    throw notIterableError();
  }
}

applyTable(AsyncDoubleEndedChain.prototype, 'double-ended');
applyTable(AsyncForwardChain.prototype, 'forward-only');
applyTable(AsyncBackwardChain.prototype, 'backward-only');

export function asyncChainOf(capability: Capability, cursor: AsyncCursor<unknown>): AsyncChain {
  if (capability === 'double-ended') return new AsyncDoubleEndedChain(cursor);
  if (capability === 'forward-only') return new AsyncForwardChain(cursor);
  return new AsyncBackwardChain(cursor);
}
