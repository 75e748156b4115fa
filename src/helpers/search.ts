import { requireRoom } from '../core/buffer';
import { type Callback, DONE, type Done, type Input } from '../core/cursor';
import type { End } from '../core/ends';
import { Sink } from '../core/sink';

export type Visitor<T> = (item: T, index: number, memo: readonly T[]) => unknown;

export const NO_MEMO: readonly never[] = Object.freeze([]);

/** How one consumer differs from the others that call a function until it gives an answer. */
export interface Goal<T, Result> {
  /** The truth value that ends the search. With none, every item is visited. */
  readonly stopsOn: boolean | undefined;
  /** Whether the callback gets a third argument. */
  readonly passesMemo: boolean;
  /** Whether every item of the input is sure to be held. */
  readonly holdsAll: boolean;
  conclude(found: T | Done): Result;
}

/** The sink under `find`, `first`, `drain`, `forEach`, `some`, `every` and their twins. */
export class Search<T, Result> extends Sink<T, Result> {
  found: T | Done = DONE;

  constructor(
    input: Input,
    end: End,
    readonly callback: Visitor<T>,
    readonly goal: Goal<T, Result>,
  ) {
    super(input, end);
  }

  override admit(input: Input): void {
    if (this.goal.holdsAll) requireRoom(input.size());
  }

  visit(item: T, index: number): unknown {
    const { callback } = this;
    if (this.goal.passesMemo) return callback(item, index, NO_MEMO);
    return (callback as Callback<T>)(item, index);
  }

  absorb(answer: unknown, item: T): boolean {
    if (Boolean(answer) !== this.goal.stopsOn) return true;
    this.found = item;
    return false;
  }

  result(): Result {
    return this.goal.conclude(this.found);
  }
}
