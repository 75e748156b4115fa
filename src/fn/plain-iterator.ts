import { nextResult, type Result, SyncIterator, toResult } from '../api/protocol';
import type { Capability } from '../capability';
import { withStackGuard } from '../core/checks/stack-guard';
import type { Cursor } from '../core/cursor';
import { BACK, FRONT } from '../core/ends';
import { upToDate } from '../core/fusion-stage';
import { CURSOR, PLAIN } from '../core/symbols';
import type { SyncCursor } from '../core/sync-cursor';

/** A sync iterator with no helper methods. */
abstract class PlainIterator extends SyncIterator {
  readonly #cursor: SyncCursor<unknown>;

  constructor(cursor: SyncCursor<unknown>) {
    super();
    this.#cursor = cursor;
  }

  get [CURSOR](): SyncCursor<unknown> {
    return upToDate(this.#cursor);
  }

  get [PLAIN](): true {
    return true;
  }
}

class ForwardPlain extends PlainIterator {
  get capability(): Capability {
    return 'forward-only';
  }

  next(): Result {
    const cursor = this[CURSOR];
    return nextResult(cursor, cursor.pull(FRONT));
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
