import { requireFunction } from '../core/arguments';
import {
  type Callback,
  type Cursor,
  DONE,
  type Inputs,
  type Pulled,
  type Steps,
  WAIT,
} from '../core/cursor';
import { derive } from '../core/derive';
import { type End, opposite } from '../core/ends';
import { wrongType } from '../core/errors';
import { type FlattenPart, type Part, UNSTARTED } from '../core/parts';
import { giveAnswer, giveItem, Sieve } from '../core/sieve';
import { type Waiter, waiterFor } from '../core/waiter';
import { isPlainArray } from '../sources/arrays';
import { isIterableOrIterator } from '../sources/open';
import { openLike } from '../sources/open-async';
import { fromArray } from '../sources/positions';
import { buffered } from './buffered';

export function flatMap<T>(input: Cursor<T>, callback: Callback<T>): Cursor<unknown> {
  requireFunction('flatMap', callback, input);
  return derive(input, new FlatMap('flatMap', input, callback));
}

export function flat(input: Cursor<unknown>): Cursor<unknown> {
  return derive(input, new FlatMap('flat', input, giveItem));
}

type Flattener = 'flatMap' | 'flat';

class FlatMap<T> implements Steps<unknown>, FlattenPart {
  readonly kind = 'flatten';
  readonly outer: Sieve<T, unknown, unknown>;
  /** Inner arrays tend to be short, so each end reuses one cursor for them. */
  readonly arrays = [fromArray<unknown>([]), fromArray<unknown>([])];
  /** The open inner iterator at each end. */
  private readonly inners: Cursor<unknown>[] = [...this.arrays];
  hasOnlyArrays = true;
  /** To an async cursor, an array's items may be promises. */
  private readonly waiter: Waiter<unknown>;

  constructor(
    private readonly helper: Flattener,
    readonly input: Cursor<T>,
    readonly callback: Callback<T>,
  ) {
    this.outer = new Sieve(input, callback, giveAnswer, { reportsAs: helper });
    this.waiter = waiterFor(input.isAsync);
  }

  pull(end: End): Pulled<unknown> {
    const { inners, waiter } = this;
    if (waiter.isWaiting) return waiter.resume();
    for (;;) {
      const item = inners[end].pull(end);
      if (item !== DONE) return waiter.settle(item);
      const inner = this.outer.pull(end);
      if (inner === WAIT) return WAIT;
      if (inner === DONE) return waiter.settle(inners[opposite(end)].pull(end));
      this.open(inner, end);
    }
  }

  open(inner: unknown, end: End): void {
    if (isPlainArray(inner)) {
      this.inners[end] = this.arrays[end].load(inner);
    } else {
      this.hasOnlyArrays = false;
      this.inners[end] = openInner(this.helper, this.input, inner);
    }
  }

  interrupt(): void {
    this.waiter.cutShort(DONE);
  }

  inputs(): Inputs {
    return [...this.inners, this.input];
  }

  part(end: End): Part | undefined {
    if (this.outer.part(end) === UNSTARTED) return UNSTARTED;
    return this.hasOnlyArrays ? this : undefined;
  }
}

function openInner(helper: Flattener, input: Cursor<unknown>, inner: unknown): Cursor<unknown> {
  if (!isIterableOrIterator(inner)) {
    const [subject, verb] =
      helper === 'flat' ? ['each item to be', 'Use'] : ['its callback to return', 'Return'];
    const advice = `${verb} [value] for one item, or from(text) for the characters of a string.`;
    throw wrongType(helper, `${subject} an iterable or an iterator`, inner, advice);
  }
  const [capability, cursor] = openLike(input, helper, inner);
  return capability === 'double-ended' ? cursor : buffered(cursor, capability);
}
