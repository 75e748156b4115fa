import { requireFunction } from '../../core/checks/arguments';
import { AsyncCursor } from '../../core/async/async-cursor';
import type { Aborted } from '../../core/async/interruptions';
import { MAX_ASYNC_DEPTH, withTrampoline } from '../../core/async/trampoline';
import {
  type Callback,
  type Cursor,
  DONE,
  type Inputs,
  type Pulled,
  type Steps,
  WAIT,
} from '../../core/cursor';
import { derive } from '../../core/derive';
import { type End, opposite } from '../../core/ends';
import { wrongType } from '../../core/checks/errors';
import { type FlattenStage, type FusionStage, UNSTARTED } from '../../core/fusion-stage';
import { selectResult, selectItem, FilterMap } from '../../core/filter-map';
import { type Waiter, waiterFor } from '../../core/async/waiter';
import { isPlainArray } from '../../sources/arrays';
import { isIterableOrIterator } from '../../sources/open';
import { openLike, stopUnread } from '../../sources/open-async';
import { fromArray } from '../../sources/positions';
import { buffered } from './buffered';

export function flatMap<T>(input: Cursor<T>, callback: Callback<T>): Cursor<unknown> {
  requireFunction('flatMap', callback, input);
  return derive(input, new FlatMap('flatMap', input, callback));
}

export function flat(input: Cursor<unknown>): Cursor<unknown> {
  return derive(input, new FlatMap('flat', input, selectItem));
}

/** How deep in async inner iterators the present pull is. Recursive paging nests them without end. */
let nesting = 0;

type Flattener = 'flatMap' | 'flat';

class FlatMap<T> implements Steps<unknown>, FlattenStage {
  readonly kind = 'flatten';
  readonly outer: FilterMap<T, unknown, unknown>;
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
    this.outer = new FilterMap(input, callback, selectResult, { reportsAs: helper });
    this.waiter = waiterFor(input.isAsync);
  }

  pull(end: End): Pulled<unknown> {
    const { inners, waiter } = this;
    if (waiter.isWaiting === true) return waiter.resume();
    for (;;) {
      const item =
        this.hasOnlyArrays === true ? inners[end].pull(end) : pullInner(inners[end], end);
      if (item !== DONE) return waiter.settle(item);
      const inner = this.outer.pull(end);
      if (inner === WAIT) return WAIT;
      if (inner === DONE) return waiter.settle(pullInner(inners[opposite(end)], end));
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

  get stopsWhileIdle(): boolean {
    return !this.hasOnlyArrays;
  }

  stop(cause: Aborted | undefined): void {
    this.outer.cancel((inner) => stopUnread(inner, cause));
  }

  inputs(): Inputs {
    return [...this.inners, this.input];
  }

  fusionStage(end: End): FusionStage | undefined {
    if (this.outer.fusionStage(end) === UNSTARTED) return UNSTARTED;
    return this.hasOnlyArrays ? this : undefined;
  }
}

function pullInner(inner: Cursor<unknown>, end: End): Pulled<unknown> {
  if (inner.isAsync === false) return inner.pull(end);
  const levels = inner.depth + 1;
  nesting += levels;
  try {
    return inner.pull(end);
  } finally {
    nesting -= levels;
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
  const opened = capability === 'double-ended' ? cursor : buffered(cursor, capability);
  const isDeep = opened instanceof AsyncCursor && nesting + opened.depth > MAX_ASYNC_DEPTH;
  return isDeep ? withTrampoline(opened) : opened;
}
