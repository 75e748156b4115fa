import { iteratorPrototype, mixedInto, printed, type Result, toResult } from '../api/protocol';
import type { Capability } from '../capability';
import { notIterableError } from '../core/checks/errors';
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
  abstract readonly capability: Capability;
  abstract readonly [CURSOR]: SyncCursor<unknown>;

  get size(): Size {
    return this[CURSOR].size();
  }

  get [PLAIN](): true {
    return true;
  }

  get [Symbol.toStringTag](): string {
    return 'Iterator';
  }

  return(): Result {
    this[CURSOR].close();
    return toResult(DONE);
  }

  [DISPOSE](): void {
    this[CURSOR].close();
  }

  [ITERATE](): this {
    return this;
  }

  [INSPECT](): string {
    return printed('Iterator', this.capability, this.size);
  }
}

const BuiltInIterator = mixedInto(iteratorPrototype(), PlainIterator);

// Each class has its own private field. V8 takes three times as long to set a shared one.

class DoubleEndedPlain extends BuiltInIterator {
  readonly #cursor: SyncCursor<unknown>;

  constructor(cursor: SyncCursor<unknown>) {
    super();
    this.#cursor = cursor;
  }

  get capability(): Capability {
    return 'double-ended';
  }

  get [CURSOR](): SyncCursor<unknown> {
    return upToDate(this.#cursor);
  }

  next(): Result {
    return toResult(this[CURSOR].pull(FRONT));
  }

  nextLast(): Result {
    return toResult(this[CURSOR].pull(BACK));
  }
}

class ForwardPlain extends BuiltInIterator {
  readonly #cursor: SyncCursor<unknown>;

  constructor(cursor: SyncCursor<unknown>) {
    super();
    this.#cursor = cursor;
  }

  get capability(): Capability {
    return 'forward-only';
  }

  get [CURSOR](): SyncCursor<unknown> {
    return upToDate(this.#cursor);
  }

  next(): Result {
    return toResult(this[CURSOR].pull(FRONT));
  }
}

/** It does not inherit the built-in helpers, all of which need a front. */
class BackwardPlain extends PlainIterator {
  readonly #cursor: SyncCursor<unknown>;

  constructor(cursor: SyncCursor<unknown>) {
    super();
    this.#cursor = cursor;
  }

  get capability(): Capability {
    return 'backward-only';
  }

  get [CURSOR](): SyncCursor<unknown> {
    return upToDate(this.#cursor);
  }

  nextLast(): Result {
    return toResult(this[CURSOR].pull(BACK));
  }

  [Symbol.iterator](): never {
    throw notIterableError();
  }
}

/** `cursor` must be sync. */
export function plainOf(capability: Capability, cursor: Cursor<unknown>): PlainIterator {
  const sync = withStackGuard(cursor as SyncCursor<unknown>);
  if (capability === 'double-ended') return new DoubleEndedPlain(sync);
  return capability === 'forward-only' ? new ForwardPlain(sync) : new BackwardPlain(sync);
}
