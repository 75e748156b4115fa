import { abortable, type AbortOptions, readSourceSignal } from '../async/abortable';
import type { AsyncCursor } from '../async/async-cursor';
import { requireConcurrency } from '../async/concurrency';
import { concurrentForEach } from '../async/concurrent-for-each';
import { concurrentMap } from '../async/concurrent-map';
import { consumeAsync, pullForUser, readAsync } from '../async/consume-async';
import { perform, performClose } from '../async/perform';
import { addReader, asReader, removeReader } from '../async/readers';
import type { Signal } from '../async/signals';
import { guardStack } from '../async/trampoline';
import type { Capability } from '../capability';
import { isObject, requireFunction } from '../core/checks/arguments';
import { notIterableError } from '../core/checks/errors';
import { warningOfNegativeIndex } from '../core/checks/negative-index';
import { closingOnError } from '../core/closing';
import type { Callback, Cursor } from '../core/cursor';
import { BACK, type End, FRONT } from '../core/ends';
import { upToDate } from '../core/fusion-stage';
import { DONE, WAIT, type Wait } from '../core/pulled';
import { ASYNC_DISPOSE, ASYNC_ITERATOR, CURSOR, INSPECT, ITERATE_ASYNC } from '../core/symbols';
import { type Visitor, visitorOf } from '../helpers/consumers/memo';
import type { PartialRead } from '../helpers/consumers/next-n';
import type { Sink } from '../helpers/consumers/sink';
import { CONSUME, Handle, READ, WRAP } from './handle';
import { printed, type Result, toResult } from './protocol';
import {
  applyTable,
  asyncIteratorPrototype,
  HELPERS,
  mixedInto,
  READING_END,
  RESULT,
} from './prototypes';
import { acceptStreamOptions, isStreamOptions } from './stream-options';
import type { AsyncDoubleEnded } from './types/async-iterators';

const PULL = Symbol('pull');

const AsyncIteratorBase = mixedInto(asyncIteratorPrototype(), Handle);

/** The async iterator that users hold. It alone turns waits into promises. */
export abstract class AsyncHandle extends AsyncIteratorBase<AsyncCursor<unknown>> {
  readonly #cursor: AsyncCursor<unknown>;

  /** How many `for await` loops are reading it. */
  #loops = 0;

  constructor(cursor: AsyncCursor<unknown>) {
    super();
    this.#cursor = cursor;
  }

  get [CURSOR](): AsyncCursor<unknown> {
    // Only those who were reading it when it was stopped need to know. To others it is just done.
    return this.#cursor.isOver ? this.#cursor.asDone() : upToDate(this.#cursor);
  }

  return(): Promise<Result> {
    const cursor = this[CURSOR];
    this.#endLoop();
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
    const end = this[READING_END];
    const visitor = warningOfNegativeIndex('forEach', input, end, visitorOf(fn, second), fn);
    return asReader(input, () => concurrentForEach(input, end, visitor, concurrency));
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
    addReader(this[CURSOR]);
    this.#loops++;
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
    const input = sink.input as AsyncCursor<unknown>;
    return asReader(input, () => consumeAsync(input, sink));
  }

  [READ](read: PartialRead<unknown>): Promise<unknown> {
    return readAsync(upToDate(this.#cursor), read);
  }

  [PULL](end: End): Promise<Result> {
    const cursor = this[CURSOR];
    return perform(() => {
      let pulled: unknown = DONE;
      try {
        pulled = pullForUser(cursor, end);
        return resultOrWait(pulled);
      } finally {
        if (pulled === DONE && end === FRONT) this.#endLoop();
      }
    });
  }

  #endLoop(): void {
    if (this.#loops === 0) return;
    this.#loops--;
    removeReader(this.#cursor);
  }
}

for (const helper of HELPERS) acceptStreamOptions(AsyncHandle.prototype, helper);

function resultOrWait(pulled: unknown): Result | Wait {
  return pulled === WAIT ? WAIT : toResult(pulled);
}

class AsyncDoubleEndedIterator extends AsyncHandle {
  next(): Promise<Result> {
    return this[PULL](FRONT);
  }

  nextLast(): Promise<Result> {
    return this[PULL](BACK);
  }
}

class AsyncForwardIterator extends AsyncHandle {
  next(): Promise<Result> {
    return this[PULL](FRONT);
  }
}

class AsyncBackwardIterator extends AsyncHandle {
  nextLast(): Promise<Result> {
    return this[PULL](BACK);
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
