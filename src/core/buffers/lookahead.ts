import type { Cursor, Producer } from '../cursor';
import { BACK, type End, FRONT, opposite } from '../ends';
import { DONE, type Done, type Pulled, WAIT } from '../pulled';
import { plus, type Size } from '../size';
import { skipByPulls } from '../sync-cursor';

/**
 * An input to which one item can be put back at each end. The last item can be had from either end.
 */
export class Lookahead<T> implements Producer<T> {
  private readonly held: (T | Done)[] = [DONE, DONE];

  constructor(readonly input: Cursor<T>) {}

  pull(end: End): Pulled<T> {
    if (this.holds(end)) return this.takeHeld(end);
    const item = this.input.pull(end);
    return item === DONE ? this.takeHeld(opposite(end)) : item;
  }

  /** The next item at `end`, which stays there. */
  peek(end: End): Pulled<T> {
    const item = this.pull(end);
    if (item !== WAIT) this.held[end] = item;
    return item;
  }

  skipSync(end: End, count: number): Done | void {
    const fromInput = count - Number(this.takeHeld(end) !== DONE);
    if (fromInput === 0) return;
    this.input.skip(end, fromInput - 1);
    // The last is pulled, as it may be the one that the other end holds.
    return skipByPulls(this, end, 1);
  }

  size(): Size {
    return plus(this.input.size(), Number(this.holds(FRONT)) + Number(this.holds(BACK)));
  }

  holds(end: End): boolean {
    return this.held[end] !== DONE;
  }

  /** Undoes the pull that gave `item`. */
  putBack(end: End, item: T): void {
    this.held[end] = item;
  }

  protected takeHeld(end: End): T | Done {
    const item = this.held[end];
    this.held[end] = DONE;
    return item;
  }
}
