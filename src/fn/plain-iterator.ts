import { closeResult, iteratorPrototype, printed, type Result, toResult } from '../api/protocol';
import type { Capability } from '../capability';
import { notIterableError } from '../core/checks/errors';
import { beginReading, endReading } from '../core/checks/reuse';
import { withStackGuard } from '../core/checks/stack-guard';
import type { Cursor } from '../core/cursor';
import { BACK, FRONT } from '../core/ends';
import { upToDate } from '../core/fusion-stage';
import { DONE } from '../core/pulled';
import type { Size } from '../core/size';
import { CURSOR, DISPOSE, INSPECT, ITERATE, PLAIN } from '../core/symbols';
import type { SyncCursor } from '../core/sync-cursor';

/** The protocol around a sync cursor, with no helper methods. */
abstract class PlainIterator {
  readonly #cursor: SyncCursor<unknown>;

  constructor(cursor: SyncCursor<unknown>) {
    this.#cursor = cursor;
  }

  abstract readonly capability: Capability;

  get size(): Size {
    return this[CURSOR].size();
  }

  get [CURSOR](): SyncCursor<unknown> {
    return upToDate(this.#cursor);
  }

  get [PLAIN](): true {
    return true;
  }

  get [Symbol.toStringTag](): string {
    return 'Iterator';
  }

  return(): Result {
    return closeResult(this[CURSOR]);
  }

  [DISPOSE](): void {
    this.return();
  }

  [Symbol.iterator](): this {
    if (this.capability === 'backward-only') throw notIterableError();
    beginReading(this[CURSOR]);
    return this;
  }

  [ITERATE](): this {
    return this;
  }

  [INSPECT](): string {
    return printed('Iterator', this.capability, this.size);
  }
}

Object.setPrototypeOf(PlainIterator.prototype, iteratorPrototype());

class ForwardPlain extends PlainIterator {
  get capability(): Capability {
    return 'forward-only';
  }

  next(): Result {
    const cursor = this[CURSOR];
    const item = cursor.pull(FRONT);
    // It may be the last pull of a loop.
    if (item === DONE) endReading(cursor);
    return toResult(item);
  }
}

class DoubleEndedPlain extends ForwardPlain {
  override get capability(): Capability {
    return 'double-ended';
  }

  nextLast(): Result {
    return toResult(this[CURSOR].pull(BACK));
  }
}

class BackwardPlain extends PlainIterator {
  get capability(): Capability {
    return 'backward-only';
  }

  nextLast(): Result {
    return toResult(this[CURSOR].pull(BACK));
  }
}

/** `cursor` must be sync. */
export function plainOf(capability: Capability, cursor: Cursor<unknown>): PlainIterator {
  const sync = withStackGuard(cursor as SyncCursor<unknown>);
  if (capability === 'double-ended') return new DoubleEndedPlain(sync);
  return capability === 'forward-only' ? new ForwardPlain(sync) : new BackwardPlain(sync);
}
