import { type Cursor, DONE, type Done, isSignal, WAIT, type Wait } from '../../core/cursor';
import { type End, FRONT } from '../../core/ends';
import { collect } from '../../core/buffers/buffer-limit';
import { lastIndex, type Size } from '../../core/size';
import { type Waiter, waiterFor } from '../../core/async/waiter';

export const NO_MEMO: readonly never[] = Object.freeze([]);

/**
 * What a consumer does with each item.
 *
 * - `collect` adds it to the total, an array.
 * - `fold` calls back with the total and the item. The answer is the new total.
 * - `search` calls back with the item, and `visit` with a memo too. The total is the item that
 *   stopped them.
 */
export type SinkKind = 'collect' | 'fold' | 'search' | 'visit';

/** How one consumer differs from the others. */
export interface Goal<Result> {
  readonly kind: SinkKind;
  /** The truth value that stops a search or a visit. With none, it sees every item. */
  readonly stopsOn: boolean | undefined;
  /** Refuses, before any pull, an input that `size` shows to be too long. */
  readonly admit: ((size: Size) => void) | undefined;
  conclude(sink: Sink<Result>): Result;
}

type SinkCallback = (...args: unknown[]) => unknown;

export const MORE = Symbol('more');

/** A consumer at work. All its progress is in its fields, so that fusion can take over part way. */
export class Sink<Result = unknown> {
  readonly callback: SinkCallback;
  index: number;
  private readonly waiter: Waiter<unknown>;
  /** The item whose answer is being waited for. */
  private asked: unknown = undefined;

  constructor(
    readonly input: Cursor<unknown>,
    readonly end: End,
    readonly goal: Goal<Result>,
    callback: (...args: never[]) => unknown,
    /** `DONE` until there is one. */
    public total: unknown,
  ) {
    this.callback = callback as SinkCallback;
    this.index = end === FRONT ? 0 : lastIndex(input.size());
    this.waiter = waiterFor(input.isAsync);
  }

  /** The one loop under all consumers. It makes up to `pulls` pulls. */
  feed(pulls: number): Done | Wait | typeof MORE {
    const { input, end, waiter } = this;
    if (waiter.isWaiting === true) {
      const answer = waiter.resume();
      if (answer === WAIT) return WAIT;
      if (this.accept(this.asked, answer)) return DONE;
    }
    for (let pulled = 0; pulled < pulls; pulled++) {
      const item = input.pull(end);
      if (isSignal(item)) return item;
      const answer = waiter.settle(this.ask(item));
      if (answer === WAIT) {
        this.asked = item;
        return WAIT;
      }
      if (this.accept(item, answer)) return DONE;
    }
    return MORE;
  }

  private ask(item: unknown): unknown {
    const { callback, total } = this;
    const index = this.end === FRONT ? this.index++ : this.index--;
    switch (this.goal.kind) {
      case 'fold':
        return total === DONE ? item : callback(total, item, index);
      case 'collect':
        return collect(total as unknown[], item);
      case 'search':
        return callback(item, index);
      case 'visit':
        return callback(item, index, NO_MEMO);
    }
  }

  /** Returns whether the consumer has what it wanted. */
  private accept(item: unknown, answer: unknown): boolean {
    const { kind, stopsOn } = this.goal;
    if (kind === 'fold') this.total = answer;
    if (stopsOn === undefined || Boolean(answer) !== stopsOn) return false;
    this.total = item;
    return true;
  }
}
