import { type AnyCursor, type Cursor, DONE } from './cursor';
import { type End, FRONT } from './ends';
import { lastIndex } from './positions';
import type { Size } from './size';

export const NO_MEMO: readonly never[] = Object.freeze([]);

/** How one consumer differs from the others. */
export interface Goal<Result> {
  /**
   * A `fold` calls back with the total and keeps the answer as the new total. A `search` calls back
   * with the item, and a `visit` with a memo too; their total is the item that stopped them.
   */
  readonly kind: 'fold' | 'search' | 'visit';
  /** The truth value that stops a search or a visit. With none, it sees every item. */
  readonly stopsOn?: boolean | undefined;
  /** Refuses, before any pull, an input that `size` shows to be too long. */
  readonly admit?: ((size: Size) => void) | undefined;
  conclude(total: unknown, end: End): Result;
}

/** A consumer at work. It is only data, so that fusion can take over part way. */
export interface Sink<Result = unknown> {
  readonly end: End;
  readonly goal: Goal<Result>;
  readonly callback: (...args: unknown[]) => unknown;
  /** `DONE` until there is one. */
  total: unknown;
  index: number;
}

export function sinkOf<Result>(
  input: AnyCursor,
  end: End,
  goal: Goal<Result>,
  callback: (...args: never[]) => unknown,
  total: unknown,
): Sink<Result> {
  return {
    end,
    goal,
    callback,
    total,
    index: end === FRONT ? 0 : lastIndex(input),
  } as Sink<Result>;
}

/** Feeds `sink` by up to `pulls` plain pulls. Returns whether there is more to do. */
export function feed(cursor: Cursor<unknown>, sink: Sink, pulls: number): boolean {
  const {
    end,
    callback,
    goal: { kind, stopsOn },
  } = sink;
  for (let pulled = 0; pulled < pulls; pulled++) {
    const item = cursor.pull(end);
    if (item === DONE) return false;
    const index = end === FRONT ? sink.index++ : sink.index--;
    if (kind === 'fold') {
      sink.total = sink.total === DONE ? item : callback(sink.total, item, index);
    } else if (
      !!(kind === 'visit' ? callback(item, index, NO_MEMO) : callback(item, index)) === stopsOn
    ) {
      sink.total = item;
      return false;
    }
  }
  return true;
}
