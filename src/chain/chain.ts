import { type AsyncChain, asyncChainOf } from '../async/chain';
import type { Capability, HelperName } from '../capability';
import { requireArrayLength, requireFunction, toCount } from '../core/arguments';
import { ignore } from '../core/closing';
import { type Callback, type Cursor, DONE } from '../core/cursor';
import { BACK, type End, FRONT } from '../core/ends';
import { notIterableError } from '../core/errors';
import { CURSOR, DISPOSE, INSPECT, OPEN, printed, toResult } from '../core/handle';
import { lease } from '../core/lease';
import type { Size } from '../core/size';
import { applyTable, type Column } from '../core/table';
import { consume } from '../fusion/consume';
import { Puller } from '../fusion/puller';
import { borrow } from '../helpers/borrow';
import { buffered } from '../helpers/buffered';
import { chunks } from '../helpers/chunks';
import { count } from '../helpers/count';
import { drain } from '../helpers/drain';
import { drop } from '../helpers/drop';
import { dropWhile } from '../helpers/drop-while';
import { Filter } from '../helpers/filter';
import { find, first } from '../helpers/find';
import { flatMap } from '../helpers/flat-map';
import { visitEach } from '../helpers/for-each';
import { matcher } from '../helpers/includes';
import { withIndex } from '../helpers/indexed';
import { toSeparator, toText } from '../helpers/join';
import { Mapped } from '../helpers/map';
import { nextN } from '../helpers/next-n';
import { reduce, type Reducer } from '../helpers/reduce';
import { reverse } from '../helpers/reverse';
import type { Visitor } from '../helpers/memo';
import { slice } from '../helpers/slice';
import { splitAt } from '../helpers/split-at';
import { take } from '../helpers/take';
import { takeWhile } from '../helpers/take-while';
import { tap } from '../helpers/tap';
import { tee } from '../helpers/tee';
import { toArray } from '../helpers/to-array';
import { unpack } from '../helpers/unpack';
import { windows } from '../helpers/windows';
import { toAsync } from '../sources/async/to-async';

/**
 * The iterator that users hold. Each subclass is given its column of the table, which overrides
 * the helpers that cannot work on it. The public types in `./types` leave those helpers out.
 */
export abstract class Chain implements Record<HelperName, unknown> {
  declare readonly capability: Capability;
  /** The end to read when either will do. */
  declare private readonly reads: End;
  declare private readonly makes: Column;
  private puller: Puller<unknown> | undefined = undefined;

  constructor(private readonly cursor: Cursor<unknown>) {}

  get [CURSOR](): Cursor<unknown> {
    lease.settle?.();
    return this.cursor;
  }

  get size(): Size {
    return this[CURSOR].size();
  }

  return(): IteratorResult<unknown, undefined> {
    this[CURSOR].close();
    return toResult(DONE);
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

  map(fn: Callback<unknown>): Chain {
    const input = this[CURSOR];
    return chainOf(this.makes.map, new Mapped(input, requireFunction('map', fn, input)));
  }

  filter(fn: Callback<unknown>): Chain {
    const input = this[CURSOR];
    return chainOf(this.makes.filter, new Filter(input, requireFunction('filter', fn, input)));
  }

  flatMap(fn: Callback<unknown>): Chain {
    const input = this[CURSOR];
    return chainOf(this.makes.flatMap, flatMap(input, requireFunction('flatMap', fn, input)));
  }

  tap(fn: Callback<unknown>): Chain {
    const input = this[CURSOR];
    return chainOf(this.makes.tap, tap(input, requireFunction('tap', fn, input)));
  }

  reverse(): Chain {
    return chainOf(this.makes.reverse, reverse(this[CURSOR]));
  }

  buffered(): Chain {
    return chainOf(this.makes.buffered, buffered(this[CURSOR], this.capability));
  }

  slice(start?: unknown, end?: unknown): Chain {
    return chainOf(this.makes.slice, slice(this[CURSOR], this.capability, start, end));
  }

  indexed(): Chain {
    return chainOf(this.makes.indexed, new Mapped(this[CURSOR], withIndex));
  }

  take(n: unknown): Chain {
    const input = this[CURSOR];
    return chainOf(this.makes.take, take(input, toCount('take', n, input)));
  }

  takeLast(n: unknown): Chain {
    const input = this[CURSOR];
    return chainOf(this.makes.takeLast, take(input, toCount('takeLast', n, input)));
  }

  drop(n: unknown): Chain {
    const input = this[CURSOR];
    return chainOf(this.makes.drop, drop(input, FRONT, toCount('drop', n, input)));
  }

  dropLast(n: unknown): Chain {
    const input = this[CURSOR];
    return chainOf(this.makes.dropLast, drop(input, BACK, toCount('dropLast', n, input)));
  }

  takeWhile(fn: Callback<unknown>): Chain {
    const input = this[CURSOR];
    return chainOf(this.makes.takeWhile, takeWhile(input, requireFunction('takeWhile', fn, input)));
  }

  takeLastWhile(fn: Callback<unknown>): Chain {
    const input = this[CURSOR];
    return chainOf(
      this.makes.takeLastWhile,
      takeWhile(input, requireFunction('takeLastWhile', fn, input)),
    );
  }

  dropWhile(fn: Callback<unknown>): Chain {
    const input = this[CURSOR];
    return chainOf(
      this.makes.dropWhile,
      dropWhile(input, FRONT, requireFunction('dropWhile', fn, input)),
    );
  }

  dropLastWhile(fn: Callback<unknown>): Chain {
    const input = this[CURSOR];
    return chainOf(
      this.makes.dropLastWhile,
      dropWhile(input, BACK, requireFunction('dropLastWhile', fn, input)),
    );
  }

  chunks(n: unknown): Chain {
    const input = this[CURSOR];
    return chainOf(this.makes.chunks, chunks(input, requireArrayLength('chunks', n, input)));
  }

  windows(n: unknown, undersized?: unknown): Chain {
    return chainOf(this.makes.windows, windows(this[CURSOR], n, undersized));
  }

  borrow(): Chain {
    return chainOf(this.makes.borrow, borrow(this[CURSOR]));
  }

  tee(n: unknown = 2): Chain[] {
    return tee(this[CURSOR], n).map((branch) => chainOf(this.makes.tee, branch));
  }

  splitAt(n: unknown): Chain[] {
    const input = this[CURSOR];
    return splitAt(input, toCount('splitAt', n, input)).map((part) =>
      chainOf(this.makes.splitAt, part),
    );
  }

  toAsync(): AsyncChain {
    return asyncChainOf(this.makes.toAsync, toAsync(this[CURSOR]));
  }

  toArray(): unknown[] {
    const input = this[CURSOR];
    return consume(input, toArray(input, this.reads));
  }

  count(): unknown {
    const input = this[CURSOR];
    return consume(input, count(input, this.reads));
  }

  forEach(fn: Visitor<unknown>, thisArg?: unknown): unknown {
    const input = this[CURSOR];
    return consume(input, visitEach('forEach', input, this.reads, fn, thisArg));
  }

  some(fn: Visitor<unknown>, thisArg?: unknown, limit?: unknown): unknown {
    const input = this[CURSOR];
    return consume(input, visitEach('some', input, this.reads, fn, thisArg, limit));
  }

  every(fn: Visitor<unknown>, thisArg?: unknown, limit?: unknown): unknown {
    const input = this[CURSOR];
    return consume(input, visitEach('every', input, this.reads, fn, thisArg, limit));
  }

  find(fn: Callback<unknown>): unknown {
    const input = this[CURSOR];
    return consume(input, find(input, FRONT, fn));
  }

  findLast(fn: Callback<unknown>): unknown {
    const input = this[CURSOR];
    return consume(input, find(input, BACK, fn));
  }

  reduce(fn: Reducer, ...initial: unknown[]): unknown {
    const input = this[CURSOR];
    return consume(input, reduce(input, FRONT, fn, initial));
  }

  reduceRight(fn: Reducer, ...initial: unknown[]): unknown {
    const input = this[CURSOR];
    return consume(input, reduce(input, BACK, fn, initial));
  }

  first(): unknown {
    const input = this[CURSOR];
    return consume(input, first(input, FRONT));
  }

  last(): unknown {
    const input = this[CURSOR];
    return consume(input, first(input, BACK));
  }

  join(separator?: unknown): string {
    const glue = toSeparator(this[CURSOR], separator);
    return this.map(toText).toArray().join(glue);
  }

  includes(value: unknown, skip?: unknown): unknown {
    return this.some(matcher(this[CURSOR], value, skip));
  }

  drain(fn: Callback<unknown> = ignore): unknown {
    const input = this[CURSOR];
    return consume(input, drain(input, this.reads, fn));
  }

  nextN(n: unknown): unknown[] {
    const input = this[CURSOR];
    return nextN(input, FRONT, toCount('nextN', n, input));
  }

  nextLastN(n: unknown): unknown[] {
    const input = this[CURSOR];
    return nextN(input, BACK, toCount('nextLastN', n, input));
  }

  unpack(front: unknown, back: unknown): unknown[] {
    const input = this[CURSOR];
    return unpack(input, toCount('unpack', front, input), this, toCount('unpack', back, input));
  }

  protected pull(end: End): IteratorResult<unknown, undefined> {
    const input = this[CURSOR];
    return toResult((this.puller ??= new Puller()).pull(input, end));
  }
}

// %IteratorPrototype% has no global name before ES2025. It supplies `[Symbol.iterator]`.
const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values())) as object;
Object.setPrototypeOf(Chain.prototype, iteratorPrototype);

class ForwardChain extends Chain {
  next(): IteratorResult<unknown, undefined> {
    return this.pull(FRONT);
  }
}

class DoubleEndedChain extends Chain {
  next(): IteratorResult<unknown, undefined> {
    return this.pull(FRONT);
  }

  nextLast(): IteratorResult<unknown, undefined> {
    return this.pull(BACK);
  }
}

class BackwardChain extends Chain {
  nextLast(): IteratorResult<unknown, undefined> {
    return this.pull(BACK);
  }

  [Symbol.iterator](): never {
    throw notIterableError();
  }
}

applyTable(DoubleEndedChain.prototype, 'double-ended');
applyTable(ForwardChain.prototype, 'forward-only');
applyTable(BackwardChain.prototype, 'backward-only');

export function chainOf(capability: Capability, cursor: Cursor<unknown>): Chain {
  if (capability === 'double-ended') return new DoubleEndedChain(cursor);
  return capability === 'forward-only' ? new ForwardChain(cursor) : new BackwardChain(cursor);
}
