import { type AbortOptions, readSourceSignal } from '../async/abortable';
import { ASYNC } from '../async/async-mode';
import { toAsync } from '../async/sources/to-async';
import type { Capability } from '../capability';
import { withStackGuard } from '../core/checks/stack-guard';
import { closingOnError } from '../core/closing';
import type { Cursor } from '../core/cursor';
import { BACK, FRONT } from '../core/ends';
import { upToDate } from '../core/fusion-stage';
import { CURSOR } from '../core/symbols';
import type { SyncCursor } from '../core/sync-cursor';
import { feed, Puller } from '../fusion/index';
import { consume, readPart } from '../helpers/consumers/consume';
import type { PartialRead } from '../helpers/consumers/next-n';
import type { Sink } from '../helpers/consumers/sink';
import { abortableIteratorOf } from './async-iterator';
import { applyTable, CONSUME, defineMethods, type Handle, READ, resultOf, WRAP } from './methods';
import { nextResult, type Result, SyncIterator, toResult } from './protocol';
import type { DoubleEnded } from './types/iterators';

/** The sync iterator with methods. Whatever a helper makes of a sync cursor is sync. */
export abstract class SyncHandle extends SyncIterator implements Handle {
  declare readonly capability: Capability;

  toAsync(options?: AbortOptions): Handle {
    const input = this[CURSOR];
    const signal = closingOnError(input, () => readSourceSignal('toAsync', options));
    return abortableIteratorOf(resultOf('toAsync', this), toAsync(ASYNC, input), signal);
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

defineMethods(SyncHandle.prototype);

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
    const cursor = upToDate(this.#cursor);
    return nextResult(cursor, (this.#puller ??= new Puller()).pull(cursor, FRONT));
  }

  nextLast(): Result {
    return toResult((this.#puller ??= new Puller()).pull(upToDate(this.#cursor), BACK));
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
    const cursor = upToDate(this.#cursor);
    return nextResult(cursor, (this.#puller ??= new Puller()).pull(cursor, FRONT));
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
    return toResult((this.#puller ??= new Puller()).pull(upToDate(this.#cursor), BACK));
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
