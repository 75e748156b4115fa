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

/**
 * What a consumer does with each item. It has no loop of its own, so sync and async share it,
 * and fusion can take over part way. The async loop awaits between `visit` and `absorb`.
 */
export class Sink<Result> {
  readonly kind: Goal<Result>['kind'];
  index: number;

  constructor(
    input: AnyCursor,
    readonly end: End,
    readonly goal: Goal<Result>,
    readonly callback: (...args: never[]) => unknown,
    /** `DONE` until there is one. */
    public total: unknown,
  ) {
    this.kind = goal.kind;
    this.index = end === FRONT ? 0 : lastIndex(input);
  }

  visit(item: unknown): unknown {
    const { kind, total } = this;
    const callback = this.callback as (...args: unknown[]) => unknown;
    const index = this.end === FRONT ? this.index++ : this.index--;
    if (kind === 'fold') return total === DONE ? item : callback(total, item, index);
    return kind === 'visit' ? callback(item, index, NO_MEMO) : callback(item, index);
  }

  /** Takes in what `visit` gave, and says whether it wants another item. */
  absorb(answer: unknown, item: unknown): boolean {
    const folds = this.kind === 'fold';
    if (!folds && !!answer !== this.goal.stopsOn) return true;
    this.total = folds ? answer : item;
    return folds;
  }
}

/** Feeds `sink` by up to `pulls` plain pulls. Returns whether there is more to do. */
export function feed(cursor: Cursor<unknown>, sink: Sink<unknown>, pulls: number): boolean {
  for (let pulled = 0; pulled < pulls; pulled++) {
    const item = cursor.pull(sink.end);
    if (item === DONE || !sink.absorb(sink.visit(item), item)) return false;
  }
  return true;
}
