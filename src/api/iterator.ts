import { type AbortOptions, readSourceSignal } from '../async/abortable';
import { ASYNC } from '../async/async-mode';
import { toAsync } from '../async/sources/to-async';
import type { Capability } from '../capability';
import { notIterableError } from '../core/checks/errors';
import { beginReading, endReading } from '../core/checks/reuse';
import { withStackGuard } from '../core/checks/stack-guard';
import { closingOnError } from '../core/closing';
import type { Cursor } from '../core/cursor';
import { BACK, type End, FRONT } from '../core/ends';
import { upToDate } from '../core/fusion-stage';
import { DONE } from '../core/pulled';
import { CURSOR, DISPOSE, INSPECT, ITERATE } from '../core/symbols';
import type { SyncCursor } from '../core/sync-cursor';
import { feed, Puller } from '../fusion/index';
import { consume, readPart } from '../helpers/consumers/consume';
import type { PartialRead } from '../helpers/consumers/next-n';
import type { Sink } from '../helpers/consumers/sink';
import { abortableIteratorOf } from './async-iterator';
import { CONSUME, Handle, READ, WRAP } from './handle';
import { closeResult, iteratorPrototype, printed, type Result, toResult } from './protocol';
import { applyTable, mixedInto, RESULT } from './prototypes';
import type { DoubleEnded } from './types/iterators';

const IteratorBase = mixedInto(iteratorPrototype(), Handle);

/** The sync iterator that users hold. Whatever a helper makes of a sync cursor is sync. */
export abstract class SyncHandle extends IteratorBase<SyncCursor<unknown>> {
  return(): Result {
    return closeResult(this[CURSOR]);
  }

  toAsync(options?: AbortOptions): Handle {
    const input = this[CURSOR];
    const signal = closingOnError(input, () => readSourceSignal('toAsync', options));
    return abortableIteratorOf(this[RESULT].toAsync, toAsync(ASYNC, input), signal);
  }

  get [Symbol.toStringTag](): string {
    return 'Iterator';
  }

  [DISPOSE](): void {
    this[CURSOR].close();
  }

  [Symbol.iterator](): this {
    beginReading(this[CURSOR]);
    return this;
  }

  [ITERATE](): this {
    return this;
  }

  [INSPECT](): string {
    return printed('Iterator', this.capability, this.size);
  }

  [WRAP](capability: Capability, cursor: Cursor<unknown>): SyncHandle {
    return iteratorOf(capability, cursor);
  }

  [CONSUME](sink: Sink): unknown {
    return consume(sink, feed);
  }

  [READ](read: PartialRead<unknown>): unknown {
    return readPart(this[CURSOR], read);
  }
}

function pull(puller: Puller, cursor: SyncCursor<unknown>, end: End): Result {
  const item = puller.pull(upToDate(cursor), end);
  // It may be the last pull of a loop.
  if (item === DONE && end === FRONT) endReading(cursor);
  return toResult(item);
}

// Each class has its own private fields. V8 takes three times as long to set shared ones.

class DoubleEndedIterator extends SyncHandle {
  readonly #cursor: SyncCursor<unknown>;
  #puller: Puller | undefined;

  constructor(cursor: SyncCursor<unknown>) {
    super();
    this.#cursor = cursor;
  }

  get [CURSOR](): SyncCursor<unknown> {
    return upToDate(this.#cursor);
  }

  next(): Result {
    return pull((this.#puller ??= new Puller()), this.#cursor, FRONT);
  }

  nextLast(): Result {
    return pull((this.#puller ??= new Puller()), this.#cursor, BACK);
  }
}

class ForwardIterator extends SyncHandle {
  readonly #cursor: SyncCursor<unknown>;
  #puller: Puller | undefined;

  constructor(cursor: SyncCursor<unknown>) {
    super();
    this.#cursor = cursor;
  }

  get [CURSOR](): SyncCursor<unknown> {
    return upToDate(this.#cursor);
  }

  next(): Result {
    return pull((this.#puller ??= new Puller()), this.#cursor, FRONT);
  }
}

class BackwardIterator extends SyncHandle {
  readonly #cursor: SyncCursor<unknown>;
  #puller: Puller | undefined;

  constructor(cursor: SyncCursor<unknown>) {
    super();
    this.#cursor = cursor;
  }

  get [CURSOR](): SyncCursor<unknown> {
    return upToDate(this.#cursor);
  }

  nextLast(): Result {
    return pull((this.#puller ??= new Puller()), this.#cursor, BACK);
  }

  override [Symbol.iterator](): never {
    throw notIterableError();
  }
}

applyTable(DoubleEndedIterator.prototype, 'double-ended');
applyTable(ForwardIterator.prototype, 'forward-only');
applyTable(BackwardIterator.prototype, 'backward-only');

/** `cursor` must be sync. */
export function iteratorOf(capability: Capability, cursor: Cursor<unknown>): SyncHandle {
  const sync = withStackGuard(cursor as SyncCursor<unknown>);
  if (capability === 'double-ended') return new DoubleEndedIterator(sync);
  return capability === 'forward-only' ? new ForwardIterator(sync) : new BackwardIterator(sync);
}

/** An iterator under its public type, which shows only what the table allows. */
export function asDoubleEnded<T>(cursor: SyncCursor<T>): DoubleEnded<T> {
  return new DoubleEndedIterator(cursor) as unknown as DoubleEnded<T>;
}
