import { type AsyncChain, asyncChainOf } from '../async/chain';
import {
  type Capability,
  type Consumer,
  type HelperName,
  lookUp,
  type ResultCapability,
} from '../capability';
import { requireFunction, toCount } from '../core/arguments';
import type { Callback, Cursor } from '../core/cursor';
import { BACK, type End, FRONT, readingEnd } from '../core/ends';
import { notIterableError } from '../core/errors';
import { CURSOR, DISPOSE, INSPECT, OPEN, printed, toResult } from '../core/handle';
import type { Sink } from '../core/sink';
import type { Size } from '../core/size';
import { consume } from '../fusion/consume';
import { Borrow } from '../helpers/borrow';
import { Buffered } from '../helpers/buffered';
import { Chunks, requireArrayLength } from '../helpers/chunks';
import { Count } from '../helpers/count';
import { drain } from '../helpers/drain';
import { Drop } from '../helpers/drop';
import { DropWhile } from '../helpers/drop-while';
import { Filter } from '../helpers/filter';
import { find, first } from '../helpers/find';
import { FlatMap } from '../helpers/flat-map';
import { visitEach } from '../helpers/for-each';
import { matcher } from '../helpers/includes';
import { withIndex } from '../helpers/indexed';
import { toSeparator, toText } from '../helpers/join';
import { Mapped } from '../helpers/map';
import { nextN } from '../helpers/next-n';
import { Reduce, type Reducer } from '../helpers/reduce';
import { Reverse } from '../helpers/reverse';
import type { Visitor } from '../helpers/search';
import { slice } from '../helpers/slice';
import { splitAt } from '../helpers/split-at';
import { Take } from '../helpers/take';
import { TakeWhile } from '../helpers/take-while';
import { tap } from '../helpers/tap';
import { tee } from '../helpers/tee';
import { ToArray } from '../helpers/to-array';
import { unpack } from '../helpers/unpack';
import { Windows } from '../helpers/windows';
import { ToAsync } from '../sources/async/to-async';

/**
 * The iterator that users hold. Every helper is here on every capability, so that an illegal call
 * gets the table's error; the public types in `./types` offer only the legal ones. Each method
 * asks the table first, which leaves the iterator untouched when the table refuses.
 */
export abstract class Chain<T> implements Record<HelperName, unknown> {
  readonly [CURSOR]: Cursor<T>;

  constructor(cursor: Cursor<T>) {
    this[CURSOR] = cursor;
  }

  abstract get capability(): Capability;

  get size(): Size {
    return this[CURSOR].size();
  }

  return(): IteratorReturnResult<undefined> {
    this[CURSOR].close();
    return { value: undefined, done: true };
  }

  [DISPOSE](): void {
    this[CURSOR].close();
  }

  [OPEN](): this {
    return this;
  }

  [INSPECT](): string {
    return printed('Iterator', this.capability, this.size);
  }

  map<U>(fn: Callback<T, U>): Chain<U> {
    return chainOf(this.#ask('map'), new Mapped(this[CURSOR], this.#fn('map', fn)));
  }

  filter(fn: Callback<T>): Chain<T> {
    return chainOf(this.#ask('filter'), new Filter(this[CURSOR], this.#fn('filter', fn)));
  }

  flatMap<U>(fn: Callback<T>): Chain<U> {
    return chainOf(this.#ask('flatMap'), new FlatMap<T, U>(this[CURSOR], this.#fn('flatMap', fn)));
  }

  tap(fn: Callback<T>): Chain<T> {
    return chainOf(this.#ask('tap'), tap(this[CURSOR], this.#fn('tap', fn)));
  }

  reverse(): Chain<T> {
    return chainOf(this.#ask('reverse'), new Reverse(this[CURSOR]));
  }

  buffered(): Chain<T> {
    return chainOf(this.#ask('buffered'), new Buffered(this[CURSOR], this.capability));
  }

  slice(start?: unknown, end?: unknown): Chain<T> {
    return chainOf(this.#ask('slice'), slice(this[CURSOR], this.capability, start, end));
  }

  indexed(): Chain<[number, T]> {
    return chainOf(this.#ask('indexed'), new Mapped(this[CURSOR], withIndex));
  }

  take(n: unknown): Chain<T> {
    return chainOf(this.#ask('take'), new Take(this[CURSOR], this.#count('take', n)));
  }

  takeLast(n: unknown): Chain<T> {
    return chainOf(this.#ask('takeLast'), new Take(this[CURSOR], this.#count('takeLast', n)));
  }

  drop(n: unknown): Chain<T> {
    return chainOf(this.#ask('drop'), new Drop(this[CURSOR], FRONT, this.#count('drop', n)));
  }

  dropLast(n: unknown): Chain<T> {
    return chainOf(this.#ask('dropLast'), new Drop(this[CURSOR], BACK, this.#count('dropLast', n)));
  }

  takeWhile(fn: Callback<T>): Chain<T> {
    return chainOf(this.#ask('takeWhile'), new TakeWhile(this[CURSOR], this.#fn('takeWhile', fn)));
  }

  takeLastWhile(fn: Callback<T>): Chain<T> {
    const capability = this.#ask('takeLastWhile');
    return chainOf(capability, new TakeWhile(this[CURSOR], this.#fn('takeLastWhile', fn)));
  }

  dropWhile(fn: Callback<T>): Chain<T> {
    const capability = this.#ask('dropWhile');
    return chainOf(capability, new DropWhile(this[CURSOR], FRONT, this.#fn('dropWhile', fn)));
  }

  dropLastWhile(fn: Callback<T>): Chain<T> {
    const capability = this.#ask('dropLastWhile');
    return chainOf(capability, new DropWhile(this[CURSOR], BACK, this.#fn('dropLastWhile', fn)));
  }

  chunks(n: unknown): Chain<T[]> {
    const input = this[CURSOR];
    return chainOf(this.#ask('chunks'), new Chunks(input, requireArrayLength('chunks', n, input)));
  }

  windows(n: unknown, undersized?: unknown): Chain<T[]> {
    return chainOf(this.#ask('windows'), new Windows(this[CURSOR], n, undersized));
  }

  borrow(): Chain<T> {
    return chainOf(this.#ask('borrow'), new Borrow(this[CURSOR]));
  }

  tee(n: unknown = 2): Chain<T>[] {
    const capability = this.#ask('tee');
    return tee(this[CURSOR], n).map((branch) => chainOf(capability, branch));
  }

  splitAt(n: unknown): Chain<T>[] {
    const capability = this.#ask('splitAt');
    return splitAt(this[CURSOR], this.#count('splitAt', n)).map((part) =>
      chainOf(capability, part),
    );
  }

  toAsync(): AsyncChain<T> {
    return asyncChainOf(this.#ask('toAsync'), new ToAsync(this[CURSOR]));
  }

  toArray(): T[] {
    return this.#run(new ToArray(this[CURSOR], this.#anyEnd('toArray')));
  }

  join(separator?: unknown): string {
    this.#ask('join');
    const glue = toSeparator(this[CURSOR], separator);
    return this.map(toText).toArray().join(glue);
  }

  count(): number {
    return this.#run(new Count(this[CURSOR], this.#anyEnd('count')));
  }

  forEach(fn: Visitor<T>, thisArg?: unknown): void {
    this.#run(visitEach('forEach', this[CURSOR], this.#anyEnd('forEach'), fn, thisArg));
  }

  some(fn: Visitor<T>, thisArg?: unknown, limit?: unknown): boolean | undefined {
    return this.#run(visitEach('some', this[CURSOR], this.#anyEnd('some'), fn, thisArg, limit));
  }

  every(fn: Visitor<T>, thisArg?: unknown, limit?: unknown): boolean | undefined {
    return this.#run(visitEach('every', this[CURSOR], this.#anyEnd('every'), fn, thisArg, limit));
  }

  includes(value: unknown, skip?: unknown): boolean | undefined {
    this.#ask('includes');
    return this.some(matcher(this[CURSOR], value, skip));
  }

  drain(fn: Callback<T> = () => {}): unknown {
    this.#run(drain(this[CURSOR], this.#anyEnd('drain'), fn));
    return this[CURSOR].finalValue();
  }

  find(fn: Callback<T>): T | undefined {
    return this.#run(find(this[CURSOR], this.#at(FRONT, 'find'), fn));
  }

  findLast(fn: Callback<T>): T | undefined {
    return this.#run(find(this[CURSOR], this.#at(BACK, 'findLast'), fn));
  }

  reduce(fn: Reducer<T>, ...initial: unknown[]): unknown {
    return this.#run(new Reduce(this[CURSOR], this.#at(FRONT, 'reduce'), fn, initial));
  }

  reduceRight(fn: Reducer<T>, ...initial: unknown[]): unknown {
    return this.#run(new Reduce(this[CURSOR], this.#at(BACK, 'reduceRight'), fn, initial));
  }

  first(): T | undefined {
    return this.#run(first(this[CURSOR], this.#at(FRONT, 'first')));
  }

  last(): T | undefined {
    return this.#run(first(this[CURSOR], this.#at(BACK, 'last')));
  }

  nextN(n: unknown): T[] {
    return nextN(this[CURSOR], this.#at(FRONT, 'nextN'), this.#count('nextN', n));
  }

  nextLastN(n: unknown): T[] {
    return nextN(this[CURSOR], this.#at(BACK, 'nextLastN'), this.#count('nextLastN', n));
  }

  unpack(front: unknown, back: unknown): unknown[] {
    this.#ask('unpack');
    return unpack(this[CURSOR], this.#count('unpack', front), this, this.#count('unpack', back));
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

  #fn<F>(helper: HelperName, fn: F): F {
    return requireFunction(helper, fn, this[CURSOR]);
  }

  #count(helper: HelperName, n: unknown): number {
    return toCount(helper, n, this[CURSOR]);
  }

  #run<Result>(sink: Sink<T, Result>): Result {
    return consume(this[CURSOR], sink);
  }
}

// %IteratorPrototype% has no global name before ES2025. It supplies `[Symbol.iterator]`.
const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object;
Object.setPrototypeOf(Chain.prototype, iteratorPrototype);

class ForwardChain<T> extends Chain<T> {
  get capability(): Capability {
    return 'forward-only';
  }

  next(): IteratorResult<T, undefined> {
    return toResult(this[CURSOR].pull(FRONT));
  }
}

class DoubleEndedChain<T> extends ForwardChain<T> {
  override get capability(): Capability {
    return 'double-ended';
  }

  nextLast(): IteratorResult<T, undefined> {
    return toResult(this[CURSOR].pull(BACK));
  }
}

class BackwardChain<T> extends Chain<T> {
  get capability(): Capability {
    return 'backward-only';
  }

  nextLast(): IteratorResult<T, undefined> {
    return toResult(this[CURSOR].pull(BACK));
  }

  [Symbol.iterator](): never {
    throw notIterableError();
  }
}

export function chainOf<T>(capability: Capability, cursor: Cursor<T>): Chain<T> {
  if (capability === 'double-ended') return new DoubleEndedChain(cursor);
  return capability === 'forward-only' ? new ForwardChain(cursor) : new BackwardChain(cursor);
}
