import { type AsyncChain, asyncChainOf } from '../async/chain';
import type { Capability, HelperName } from '../capability';
import { requireArrayLength, requireFunction, toCount } from '../core/arguments';
import type { Callback, Cursor } from '../core/cursor';
import { BACK, type End, FRONT } from '../core/ends';
import { notIterableError } from '../core/errors';
import { CURSOR, DISPOSE, INSPECT, OPEN, printed, toResult } from '../core/handle';
import { lease } from '../core/lease';
import type { Size } from '../core/size';
import { applyTable, type Column } from '../core/table';
import { consume } from '../fusion/consume';
import { Puller } from '../fusion/puller';
import { Borrow } from '../helpers/borrow';
import { Buffered } from '../helpers/buffered';
import { Chunks } from '../helpers/chunks';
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
 * The iterator that users hold. Each subclass is given its column of the table, which overrides
 * the helpers that cannot work on it. The public types in `./types` leave those helpers out.
 */
export abstract class Chain<T> implements Record<HelperName, unknown> {
  declare readonly capability: Capability;
  /** The end to read when either will do. */
  declare private readonly reads: End;
  declare private readonly makes: Column;
  private puller: Puller<T> | undefined = undefined;

  constructor(private readonly cursor: Cursor<T>) {}

  get [CURSOR](): Cursor<T> {
    lease.holder?.settle();
    return this.cursor;
  }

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
    const input = this[CURSOR];
    return chainOf(this.makes.map, new Mapped(input, requireFunction('map', fn, input)));
  }

  filter(fn: Callback<T>): Chain<T> {
    const input = this[CURSOR];
    return chainOf(this.makes.filter, new Filter(input, requireFunction('filter', fn, input)));
  }

  flatMap<U>(fn: Callback<T>): Chain<U> {
    const input = this[CURSOR];
    return chainOf(
      this.makes.flatMap,
      new FlatMap<T, U>(input, requireFunction('flatMap', fn, input)),
    );
  }

  tap(fn: Callback<T>): Chain<T> {
    const input = this[CURSOR];
    return chainOf(this.makes.tap, tap(input, requireFunction('tap', fn, input)));
  }

  reverse(): Chain<T> {
    return chainOf(this.makes.reverse, new Reverse(this[CURSOR]));
  }

  buffered(): Chain<T> {
    return chainOf(this.makes.buffered, new Buffered(this[CURSOR], this.capability));
  }

  slice(start?: unknown, end?: unknown): Chain<T> {
    return chainOf(this.makes.slice, slice(this[CURSOR], this.capability, start, end));
  }

  indexed(): Chain<[number, T]> {
    return chainOf(this.makes.indexed, new Mapped(this[CURSOR], withIndex));
  }

  take(n: unknown): Chain<T> {
    const input = this[CURSOR];
    return chainOf(this.makes.take, new Take(input, toCount('take', n, input)));
  }

  takeLast(n: unknown): Chain<T> {
    const input = this[CURSOR];
    return chainOf(this.makes.takeLast, new Take(input, toCount('takeLast', n, input)));
  }

  drop(n: unknown): Chain<T> {
    const input = this[CURSOR];
    return chainOf(this.makes.drop, new Drop(input, FRONT, toCount('drop', n, input)));
  }

  dropLast(n: unknown): Chain<T> {
    const input = this[CURSOR];
    return chainOf(this.makes.dropLast, new Drop(input, BACK, toCount('dropLast', n, input)));
  }

  takeWhile(fn: Callback<T>): Chain<T> {
    const input = this[CURSOR];
    return chainOf(
      this.makes.takeWhile,
      new TakeWhile(input, requireFunction('takeWhile', fn, input)),
    );
  }

  takeLastWhile(fn: Callback<T>): Chain<T> {
    const input = this[CURSOR];
    return chainOf(
      this.makes.takeLastWhile,
      new TakeWhile(input, requireFunction('takeLastWhile', fn, input)),
    );
  }

  dropWhile(fn: Callback<T>): Chain<T> {
    const input = this[CURSOR];
    return chainOf(
      this.makes.dropWhile,
      new DropWhile(input, FRONT, requireFunction('dropWhile', fn, input)),
    );
  }

  dropLastWhile(fn: Callback<T>): Chain<T> {
    const input = this[CURSOR];
    return chainOf(
      this.makes.dropLastWhile,
      new DropWhile(input, BACK, requireFunction('dropLastWhile', fn, input)),
    );
  }

  chunks(n: unknown): Chain<T[]> {
    const input = this[CURSOR];
    return chainOf(this.makes.chunks, new Chunks(input, requireArrayLength('chunks', n, input)));
  }

  windows(n: unknown, undersized?: unknown): Chain<T[]> {
    return chainOf(this.makes.windows, new Windows(this[CURSOR], n, undersized));
  }

  borrow(): Chain<T> {
    return chainOf(this.makes.borrow, new Borrow(this[CURSOR]));
  }

  tee(n: unknown = 2): Chain<T>[] {
    return tee(this[CURSOR], n).map((branch) => chainOf(this.makes.tee, branch));
  }

  splitAt(n: unknown): Chain<T>[] {
    const input = this[CURSOR];
    return splitAt(input, toCount('splitAt', n, input)).map((part) =>
      chainOf(this.makes.splitAt, part),
    );
  }

  toAsync(): AsyncChain<T> {
    return asyncChainOf(this.makes.toAsync, new ToAsync(this[CURSOR]));
  }

  toArray(): T[] {
    const input = this[CURSOR];
    return consume(input, new ToArray<T>(input, this.reads));
  }

  count(): number {
    const input = this[CURSOR];
    return consume(input, new Count(input, this.reads));
  }

  forEach(fn: Visitor<T>, thisArg?: unknown): unknown {
    const input = this[CURSOR];
    return consume(input, visitEach('forEach', input, this.reads, fn, thisArg));
  }

  some(fn: Visitor<T>, thisArg?: unknown, limit?: unknown): boolean | undefined {
    const input = this[CURSOR];
    return consume(input, visitEach('some', input, this.reads, fn, thisArg, limit));
  }

  every(fn: Visitor<T>, thisArg?: unknown, limit?: unknown): boolean | undefined {
    const input = this[CURSOR];
    return consume(input, visitEach('every', input, this.reads, fn, thisArg, limit));
  }

  find(fn: Callback<T>): T | undefined {
    const input = this[CURSOR];
    return consume(input, find(input, FRONT, fn));
  }

  findLast(fn: Callback<T>): T | undefined {
    const input = this[CURSOR];
    return consume(input, find(input, BACK, fn));
  }

  reduce(fn: Reducer<T>, ...initial: unknown[]): unknown {
    const input = this[CURSOR];
    return consume(input, new Reduce(input, FRONT, fn, initial));
  }

  reduceRight(fn: Reducer<T>, ...initial: unknown[]): unknown {
    const input = this[CURSOR];
    return consume(input, new Reduce(input, BACK, fn, initial));
  }

  first(): T | undefined {
    const input = this[CURSOR];
    return consume(input, first<T>(input, FRONT));
  }

  last(): T | undefined {
    const input = this[CURSOR];
    return consume(input, first<T>(input, BACK));
  }

  join(separator?: unknown): string {
    const glue = toSeparator(this[CURSOR], separator);
    return this.map(toText).toArray().join(glue);
  }

  includes(value: unknown, skip?: unknown): boolean | undefined {
    return this.some(matcher(this[CURSOR], value, skip));
  }

  drain(fn: Callback<T> = () => {}): unknown {
    const input = this[CURSOR];
    consume(input, drain(input, this.reads, fn));
    return input.finalValue();
  }

  nextN(n: unknown): T[] {
    const input = this[CURSOR];
    return nextN(input, FRONT, toCount('nextN', n, input));
  }

  nextLastN(n: unknown): T[] {
    const input = this[CURSOR];
    return nextN(input, BACK, toCount('nextLastN', n, input));
  }

  unpack(front: unknown, back: unknown): unknown[] {
    const input = this[CURSOR];
    return unpack(input, toCount('unpack', front, input), this, toCount('unpack', back, input));
  }

  protected pull(end: End): IteratorResult<T, undefined> {
    const input = this[CURSOR];
    return toResult((this.puller ??= new Puller(input)).pull(end));
  }
}

// %IteratorPrototype% has no global name before ES2025. It supplies `[Symbol.iterator]`.
const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object;
Object.setPrototypeOf(Chain.prototype, iteratorPrototype);

class ForwardChain<T> extends Chain<T> {
  next(): IteratorResult<T, undefined> {
    return this.pull(FRONT);
  }
}

class DoubleEndedChain<T> extends Chain<T> {
  next(): IteratorResult<T, undefined> {
    return this.pull(FRONT);
  }

  nextLast(): IteratorResult<T, undefined> {
    return this.pull(BACK);
  }
}

class BackwardChain<T> extends Chain<T> {
  nextLast(): IteratorResult<T, undefined> {
    return this.pull(BACK);
  }

  [Symbol.iterator](): never {
    throw notIterableError();
  }
}

applyTable(DoubleEndedChain.prototype, 'double-ended');
applyTable(ForwardChain.prototype, 'forward-only');
applyTable(BackwardChain.prototype, 'backward-only');

export function chainOf<T>(capability: Capability, cursor: Cursor<T>): Chain<T> {
  if (capability === 'double-ended') return new DoubleEndedChain(cursor);
  return capability === 'forward-only' ? new ForwardChain(cursor) : new BackwardChain(cursor);
}
