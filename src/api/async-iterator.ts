import { abortable, type AbortOptions, readSourceSignal } from '../async/abortable';
import type { AsyncCursor } from '../async/async-cursor';
import { asReader, consumeAsync, pullForUser, readAsync } from '../async/consume-async';
import { perform, performClose } from '../async/perform';
import type { Signal } from '../async/signals';
import { guardStack } from '../async/trampoline';
import type { Capability } from '../capability';
import { isObject } from '../core/checks/arguments';
import { notIterableError } from '../core/checks/errors';
import { beginLoop, endLoop } from '../core/checks/reuse';
import { closingOnError } from '../core/closing';
import type { Cursor } from '../core/cursor';
import { BACK, type End, FRONT } from '../core/ends';
import { upToDate } from '../core/fusion-stage';
import { DONE, WAIT, type Wait } from '../core/pulled';
import type { Size } from '../core/size';
import { ASYNC_DISPOSE, ASYNC_ITERATOR, CURSOR, INSPECT, ITERATE_ASYNC } from '../core/symbols';
import type { PartialRead } from '../helpers/consumers/next-n';
import type { Sink } from '../helpers/consumers/sink';
import { applyTable, CONSUME, defineMethods, type Handle, READ, resultOf, WRAP } from './methods';
import { printed, type Result, toResult } from './protocol';
import { withStreamOptions } from './stream-options';
import type { AsyncDoubleEnded } from './types/async-iterators';

const PULL = Symbol('pull');

/** The async iterator that users hold. It alone turns waits into promises. */
export abstract class AsyncHandle implements Handle {
  declare readonly capability: Capability;
  readonly #cursor: AsyncCursor<unknown>;

  constructor(cursor: AsyncCursor<unknown>) {
    this.#cursor = cursor;
  }

  get [CURSOR](): AsyncCursor<unknown> {
    // Only the readers at the time of a stop need to know of it. To later ones the cursor is done.
    return this.#cursor.isOver ? this.#cursor.asDone() : upToDate(this.#cursor);
  }

  get size(): Size {
    return this[CURSOR].size();
  }

  return(): Promise<Result> {
    const cursor = this[CURSOR];
    endLoop(this.#cursor);
    return performClose(() => resultOrWait(cursor.closeInTurn()));
  }

  toAsync(options?: AbortOptions): Handle {
    const input = this[CURSOR];
    const signal = closingOnError(input, () => readSourceSignal('toAsync', options));
    return signal ? abortableIteratorOf(resultOf('toAsync', this), input, signal) : this;
  }

  /** Vue would else wrap it in a proxy, through which private fields cannot be read. */
  get [Symbol.toStringTag](): string {
    return 'AsyncIterator';
  }

  async [ASYNC_DISPOSE](): Promise<void> {
    await this.return();
  }

  [ASYNC_ITERATOR](): this {
    beginLoop(upToDate(this.#cursor));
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
        if (pulled === DONE && end === FRONT) endLoop(this.#cursor);
      }
    });
  }
}

Object.setPrototypeOf(AsyncHandle.prototype, asyncIteratorPrototype());
defineMethods(AsyncHandle.prototype, withStreamOptions);

/** %AsyncIteratorPrototype%. It cannot be found once a transpiler has lowered async generators. */
function asyncIteratorPrototype(): object {
  const generator: unknown = Object.getPrototypeOf(async function* () {}.prototype ?? {});
  const found: unknown = Object.getPrototypeOf(generator ?? {});
  return isObject(found) && ASYNC_ITERATOR in found ? found : Object.prototype;
}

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
