import {
  type Capability,
  type Consumer,
  type HelperName,
  lookUp,
  type ResultCapability,
} from '../capability';
import { requireFunction, toCount } from '../core/arguments';
import type { AsyncCursor } from '../core/async-cursor';
import type { Callback } from '../core/cursor';
import { BACK, type End, FRONT, readingEnd } from '../core/ends';
import { notIterableError } from '../core/errors';
import {
  ASYNC_CURSOR,
  ASYNC_DISPOSE,
  INSPECT,
  OPEN_ASYNC,
  printed,
  toResult,
} from '../core/handle';
import type { Sink } from '../core/sink';
import type { Size } from '../core/size';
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
import { requireArrayLength } from '../helpers/chunks';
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
  readonly [ASYNC_CURSOR]: AsyncCursor<T>;

  constructor(cursor: AsyncCursor<T>) {
    this[ASYNC_CURSOR] = cursor;
  }

  abstract get capability(): Capability;

  get size(): Size {
    return this.#input.size();
  }

  return(): Pulled<T> {
    return this.#input.close().then(() => ({ value: undefined, done: true }));
  }

  [ASYNC_DISPOSE](): Promise<void> {
    return this.#input.close();
  }

  [OPEN_ASYNC](): this {
    return this;
  }

  [INSPECT](): string {
    return printed('AsyncIterator', this.capability, this.size);
  }

  map<U>(fn: Callback<T>): AsyncChain<U> {
    return this.#withCallback('map', AsyncMapped<T, U>, fn);
  }

  filter(fn: Callback<T>): AsyncChain<T> {
    return this.#withCallback('filter', AsyncFilter<T>, fn);
  }

  flatMap<U>(fn: Callback<T>): AsyncChain<U> {
    return this.#withCallback('flatMap', AsyncFlatMap<T, U>, fn);
  }

  takeWhile(fn: Callback<T>): AsyncChain<T> {
    return this.#withCallback('takeWhile', AsyncTakeWhile<T>, fn);
  }

  tap(fn: Callback<T>): AsyncChain<T> {
    const input = this.#input;
    return asyncChainOf(this.#ask('tap'), asyncTap(input, requireFunction('tap', fn, input)));
  }

  indexed(): AsyncChain<[number, T]> {
    return this.#withCallback('indexed', AsyncMapped<T, [number, T]>, withIndex);
  }

  reverse(): AsyncChain<T> {
    return asyncChainOf(this.#ask('reverse'), new AsyncReverse(this.#input));
  }

  buffered(): AsyncChain<T> {
    return asyncChainOf(this.#ask('buffered'), new AsyncBuffered(this.#input, this.capability));
  }

  slice(start?: unknown, end?: unknown): AsyncChain<T> {
    return asyncChainOf(this.#ask('slice'), asyncSlice(this.#input, this.capability, start, end));
  }

  take(n: unknown): AsyncChain<T> {
    return this.#withCount('take', AsyncTake<T>, FRONT, n);
  }

  takeLast(n: unknown): AsyncChain<T> {
    return this.#withCount('takeLast', AsyncTake<T>, BACK, n);
  }

  drop(n: unknown): AsyncChain<T> {
    return this.#withCount('drop', AsyncDrop<T>, FRONT, n);
  }

  dropLast(n: unknown): AsyncChain<T> {
    return this.#withCount('dropLast', AsyncDrop<T>, BACK, n);
  }

  chunks(n: unknown): AsyncChain<T[]> {
    const [capability, input] = [this.#ask('chunks'), this.#input];
    return asyncChainOf(capability, new AsyncChunks(input, requireArrayLength('chunks', n, input)));
  }

  borrow(): AsyncChain<T> {
    return asyncChainOf(this.#ask('borrow'), new AsyncBorrow(this.#input));
  }

  toArray(): Promise<T[]> {
    return this.#run(new ToArray(this.#input, this.#anyEnd('toArray')));
  }

  count(): Promise<number> {
    return this.#run(new Count(this.#input, this.#anyEnd('count')));
  }

  forEach(fn: Visitor<T>, thisArg?: unknown): Promise<unknown> {
    return this.#run(visitEach('forEach', this.#input, this.#anyEnd('forEach'), fn, thisArg));
  }

  some(fn: Visitor<T>, thisArg?: unknown, limit?: unknown): Promise<boolean | undefined> {
    return this.#run(visitEach('some', this.#input, this.#anyEnd('some'), fn, thisArg, limit));
  }

  every(fn: Visitor<T>, thisArg?: unknown, limit?: unknown): Promise<boolean | undefined> {
    return this.#run(visitEach('every', this.#input, this.#anyEnd('every'), fn, thisArg, limit));
  }

  find(fn: Callback<T>): Promise<T | undefined> {
    return this.#run(find(this.#input, this.#at(FRONT, 'find'), fn));
  }

  findLast(fn: Callback<T>): Promise<T | undefined> {
    return this.#run(find(this.#input, this.#at(BACK, 'findLast'), fn));
  }

  reduce(fn: Reducer<T>, ...initial: unknown[]): Promise<unknown> {
    return this.#run(new Reduce(this.#input, this.#at(FRONT, 'reduce'), fn, initial));
  }

  reduceRight(fn: Reducer<T>, ...initial: unknown[]): Promise<unknown> {
    return this.#run(new Reduce(this.#input, this.#at(BACK, 'reduceRight'), fn, initial));
  }

  first(): Promise<T | undefined> {
    return this.#run(first(this.#input, this.#at(FRONT, 'first')));
  }

  last(): Promise<T | undefined> {
    return this.#run(first(this.#input, this.#at(BACK, 'last')));
  }

  get #input(): AsyncCursor<T> {
    return this[ASYNC_CURSOR];
  }

  #ask<Helper extends HelperName>(helper: Helper): ResultCapability<Helper, Capability> {
    return lookUp(helper, this.capability);
  }

  #at(end: End, consumer: Consumer): End {
    this.#ask(consumer);
    return end;
  }

  #anyEnd(consumer: Consumer): End {
    return this.#at(readingEnd(this.capability), consumer);
  }

  #withCallback<U>(
    helper: Exclude<HelperName, Consumer>,
    Helper: new (input: AsyncCursor<T>, callback: Callback<T>) => AsyncCursor<U>,
    fn: Callback<T>,
  ): AsyncChain<U> {
    const input = this.#input;
    return asyncChainOf(this.#ask(helper), new Helper(input, requireFunction(helper, fn, input)));
  }

  #withCount(
    helper: Exclude<HelperName, Consumer>,
    Helper: new (input: AsyncCursor<T>, side: End, count: number) => AsyncCursor<T>,
    side: End,
    n: unknown,
  ): AsyncChain<T> {
    const input = this.#input;
    return asyncChainOf(this.#ask(helper), new Helper(input, side, toCount(helper, n, input)));
  }

  #run<Result>(sink: Sink<T, Result>): Promise<Result> {
    return consumeAsync(this.#input, sink);
  }
}

// %AsyncIteratorPrototype% has no global name. It supplies `[Symbol.asyncIterator]`.
const generatorPrototype = Object.getPrototypeOf(async function* () {}.prototype) as object;
Object.setPrototypeOf(AsyncChain.prototype, Object.getPrototypeOf(generatorPrototype) as object);

class AsyncForwardChain<T> extends AsyncChain<T> {
  get capability(): Capability {
    return 'forward-only';
  }

  next(): Pulled<T> {
    return this[ASYNC_CURSOR].pull(FRONT).then(toResult);
  }
}

class AsyncDoubleEndedChain<T> extends AsyncForwardChain<T> {
  override get capability(): Capability {
    return 'double-ended';
  }

  nextLast(): Pulled<T> {
    return this[ASYNC_CURSOR].pull(BACK).then(toResult);
  }
}

class AsyncBackwardChain<T> extends AsyncChain<T> {
  get capability(): Capability {
    return 'backward-only';
  }

  nextLast(): Pulled<T> {
    return this[ASYNC_CURSOR].pull(BACK).then(toResult);
  }

  [Symbol.asyncIterator](): never {
    throw notIterableError();
  }
}

export function asyncChainOf<T>(capability: Capability, cursor: AsyncCursor<T>): AsyncChain<T> {
  if (capability === 'double-ended') return new AsyncDoubleEndedChain(cursor);
  if (capability === 'forward-only') return new AsyncForwardChain(cursor);
  return new AsyncBackwardChain(cursor);
}
