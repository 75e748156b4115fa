import { needsClosing } from '../../core/async-hooks';
import { requireFunction } from '../../core/checks/arguments';
import { wrongType } from '../../core/checks/errors';
import { withThis } from '../../core/checks/familiar-arguments';
import { closeAndThrow } from '../../core/closing';
import type { Callback, Cursor, Inputs, Producer, Waiter } from '../../core/cursor';
import { derive } from '../../core/derive';
import { type End, opposite } from '../../core/ends';
import { FilterMap, selectItem, selectResult } from '../../core/filter-map';
import { type FlattenStage, type FusionStage, NEEDS_PLAIN_PULL } from '../../core/fusion-stage';
import { DONE, type Pulled, WAIT } from '../../core/pulled';
import { isSync } from '../../core/sync-cursor';
import { isPlainArray } from '../../sources/arrays';
import { fromArray } from '../../sources/indexed-cursor';
import { isIterableOrIterator, openLike } from '../../sources/open';
import { Reading } from '../shared/reading';
import type { Upstream } from '../upstream';
import { buffered } from './buffered';

export function flatMap<T>(
  { input }: Upstream<T>,
  fn: Callback<T>,
  thisArg: unknown,
): Cursor<unknown> {
  const callback = withThis(requireFunction('flatMap', fn, input), thisArg);
  return derive(input, new FlatMap('flatMap', input, callback));
}

export function flat({ input }: Upstream, depth: unknown): Cursor<unknown> {
  if (depth !== undefined && depth !== 1) {
    const advice = 'Call .flat() once for each level, or .flatMap((item) => item.flat(depth - 1)).';
    closeAndThrow(input, wrongType('flat', 'no depth, or 1', depth, advice));
  }
  return derive(input, new FlatMap('flat', input, selectItem));
}

/**
 * How deep in async inner iterators the present pull is. Recursive paging nests them without end.
 */
let nesting = 0;

type Flattener = 'flatMap' | 'flat';

class FlatMap<T> implements Producer<unknown>, FlattenStage {
  readonly kind = 'flatten';
  /** Any inner iterator may need closing. */
  readonly holdsResource = true;
  readonly outer: FilterMap<T, unknown, unknown>;
  /** Inner arrays tend to be short, so each end reuses one cursor for them. */
  readonly arrays = [fromArray<unknown>([]), fromArray<unknown>([])];
  /** The open inner iterator at each end. */
  private readonly inners: Cursor<unknown>[] = [...this.arrays];
  /** The reading of each end's inner iterator. An array needs none. */
  private readonly readings: (Reading | undefined)[] = [undefined, undefined];
  hasOnlyArrays = true;
  /** To an async cursor, an array's items may be promises. */
  private readonly waiter: Waiter<unknown>;

  constructor(
    private readonly helper: Flattener,
    readonly input: Cursor<T>,
    readonly callback: Callback<T>,
  ) {
    this.outer = new FilterMap(input, callback, selectResult, {
      reportsAs: helper,
      expectsSource: true,
    });
    this.waiter = input.mode.waiter();
  }

  pull(end: End): Pulled<unknown> {
    const { inners, waiter } = this;
    if (waiter.isWaiting === true) return waiter.resume();
    for (;;) {
      const item =
        this.hasOnlyArrays === true ? inners[end].pull(end) : pullInner(inners[end], end);
      if (item !== DONE) return waiter.settle(item);
      this.readings[end]?.end();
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
      const reading = new Reading(openInner(this.helper, this.input, inner));
      this.inners[end] = reading.cursor;
      this.readings[end] = reading;
      reading.begin();
    }
  }

  get stopsWhileIdle(): boolean {
    return !this.hasOnlyArrays && this.inners.some(needsClosing);
  }

  stop(reason: unknown): void {
    const { mode } = this.input;
    if (mode.isAsync) this.outer.cancel((inner) => mode.discard(inner, reason));
  }

  inputs(): Inputs {
    return [...this.inners, this.input];
  }

  endReadings(): void {
    for (const reading of this.readings) reading?.end();
  }

  fusionStage(end: End): FusionStage | undefined {
    if (this.outer.fusionStage(end) === NEEDS_PLAIN_PULL) return NEEDS_PLAIN_PULL;
    return this.hasOnlyArrays ? this : undefined;
  }
}

function pullInner(inner: Cursor<unknown>, end: End): Pulled<unknown> {
  if (isSync(inner)) return inner.pull(end);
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
  const opened = capability === 'double-ended' ? cursor : buffered({ input: cursor, capability });
  return input.mode.isAsync ? input.mode.guardStack(opened, nesting) : opened;
}
