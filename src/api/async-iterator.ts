import { abortable, type AbortOptions, readSourceSignal } from '../async/abortable';
import { AsyncCursor } from '../async/async-cursor';
import { ASYNC } from '../async/async-mode';
import { requireConcurrency } from '../async/concurrency';
import { concurrentForEach } from '../async/concurrent-for-each';
import { concurrentMap } from '../async/concurrent-map';
import { consumeAsync, pullForUser, readAsync } from '../async/consume-async';
import { perform, performClose } from '../async/perform';
import type { Signal } from '../async/signals';
import { guardStack } from '../async/trampoline';
import type { Capability } from '../capability';
import { isObject, requireFunction } from '../core/checks/arguments';
import { notIterableError } from '../core/checks/errors';
import { closingOnError } from '../core/closing';
import type { Callback, Cursor } from '../core/cursor';
import { BACK, type End, FRONT } from '../core/ends';
import { upToDate } from '../core/fusion-stage';
import { WAIT, type Wait } from '../core/pulled';
import { ASYNC_DISPOSE, ASYNC_ITERATOR, CURSOR, INSPECT, ITERATE_ASYNC } from '../core/symbols';
import { type Visitor, visitorOf } from '../helpers/consumers/memo';
import type { PartialRead } from '../helpers/consumers/next-n';
import type { Sink } from '../helpers/consumers/sink';
import { CONSUME, Handle, READ, WRAP } from './handle';
import { mixedInto, printed, type Result, toResult } from './protocol';
import { applyTable, asyncIteratorPrototype, HELPERS, READING_END, RESULT } from './prototypes';
import { acceptStreamOptions, isStreamOptions } from './stream-options';
import type { AsyncDoubleEnded } from './types/async-iterators';

const AsyncIteratorBase = mixedInto(asyncIteratorPrototype(), Handle);

/** The async iterator that users hold. It alone turns waits into promises. */
export abstract class AsyncHandle extends AsyncIteratorBase<AsyncCursor<unknown>> {
  readonly #cursor: AsyncCursor<unknown>;

  constructor(cursor: AsyncCursor<unknown>) {
    super();
    this.#cursor = cursor;
  }

  get [CURSOR](): AsyncCursor<unknown> {
    // Only those who were reading it when it was stopped need to know. To others it is just done.
    return this.#cursor.isOver ? AsyncCursor.done(ASYNC) : upToDate(this.#cursor);
  }

  return(): Promise<Result> {
    const cursor = this[CURSOR];
    return performClose(() => resultOrWait(cursor.closeInTurn()));
  }

  override map(fn: Callback<unknown>, second?: unknown): Handle {
    if (!isObject(second) || second.concurrency === undefined) return super.map(fn, second);
    const input = this[CURSOR];
    requireFunction('map', fn, input);
    const concurrency = requireConcurrency('map', second.concurrency, input);
    if (concurrency === 1) return super.map(fn);
    return this[WRAP](this[RESULT].map, concurrentMap(input, fn, concurrency));
  }

  override forEach(fn: Visitor<unknown>, second?: unknown): unknown {
    if (!isStreamOptions(second) || second.concurrency === undefined) {
      return super.forEach(fn, second);
    }
    const input = this[CURSOR];
    requireFunction('forEach', fn, input);
    const concurrency = requireConcurrency('forEach', second.concurrency, input);
    return concurrentForEach(input, this[READING_END], visitorOf(fn, second), concurrency);
  }

  toAsync(options?: AbortOptions): Handle {
    const input = this[CURSOR];
    const signal = closingOnError(input, () => readSourceSignal('toAsync', options));
    return signal ? abortableIteratorOf(this[RESULT].toAsync, input, signal) : this;
  }

  /** Vue would else wrap it in a proxy, through which private fields cannot be read. */
  get [Symbol.toStringTag](): string {
    return 'AsyncIterator';
  }

  async [ASYNC_DISPOSE](): Promise<void> {
    await this[CURSOR].close();
  }

  [ASYNC_ITERATOR](): this {
    return this;
  }

  [ITERATE_ASYNC](): this {
    return this;
  }

  [INSPECT](): string {
    return printed('AsyncIterator', this.capability, this.size);
  }

  [WRAP](capability: Capability, cursor: Cursor<unknown>): AsyncHandle {
    return asyncIteratorOf(capability, cursor);
  }

  [CONSUME](sink: Sink): Promise<unknown> {
    return consumeAsync(sink.input as AsyncCursor<unknown>, sink);
  }

  [READ](read: PartialRead<unknown>): Promise<unknown> {
    return readAsync(upToDate(this.#cursor), read);
  }
}

for (const helper of HELPERS) acceptStreamOptions(AsyncHandle.prototype, helper);

function pull(cursor: AsyncCursor<unknown>, end: End): Promise<Result> {
  return perform(() => resultOrWait(pullForUser(cursor, end)));
}

function resultOrWait(pulled: unknown): Result | Wait {
  return pulled === WAIT ? WAIT : toResult(pulled);
}

class AsyncDoubleEndedIterator extends AsyncHandle {
  next(): Promise<Result> {
    return pull(this[CURSOR], FRONT);
  }

  nextLast(): Promise<Result> {
    return pull(this[CURSOR], BACK);
  }
}

class AsyncForwardIterator extends AsyncHandle {
  next(): Promise<Result> {
    return pull(this[CURSOR], FRONT);
  }
}

class AsyncBackwardIterator extends AsyncHandle {
  nextLast(): Promise<Result> {
    return pull(this[CURSOR], BACK);
  }

  override [ASYNC_ITERATOR](): never {
    throw notIterableError();
  }
}

applyTable(AsyncDoubleEndedIterator.prototype, 'double-ended');
applyTable(AsyncForwardIterator.prototype, 'forward-only');
applyTable(AsyncBackwardIterator.prototype, 'backward-only');

/** `cursor` must be async. */
export function asyncIteratorOf(capability: Capability, cursor: Cursor<unknown>): AsyncHandle {
  const guarded = guardStack(cursor as AsyncCursor<unknown>, 0);
  if (capability === 'double-ended') return new AsyncDoubleEndedIterator(guarded);
  if (capability === 'forward-only') return new AsyncForwardIterator(guarded);
  return new AsyncBackwardIterator(guarded);
}

/** `cursor` must be async. */
export function abortableIteratorOf(
  capability: Capability,
  cursor: Cursor<unknown>,
  signal: Signal | undefined,
): AsyncHandle {
  return asyncIteratorOf(capability, abortable(cursor as AsyncCursor<unknown>, signal));
}

/** An async iterator under its public type, which shows only what the table allows. */
export function asAsyncDoubleEnded<T>(
  cursor: Cursor<T>,
  signal: Signal | undefined,
): AsyncDoubleEnded<T> {
  return abortableIteratorOf('double-ended', cursor, signal) as unknown as AsyncDoubleEnded<T>;
}
