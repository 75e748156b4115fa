import type { AsyncHooks } from '../core/async-hooks';
import { Lookahead } from '../core/buffers/lookahead';
import type { Cursor, Producer } from '../core/cursor';
import { type End, opposite } from '../core/ends';
import { WAIT, type Wait } from '../core/pulled';

/**
 * The producer of a cursor to which an item has been put back. The cursor can still skip as it did
 * before.
 */
export class PutBack<T> extends Lookahead<T> implements Producer<T> {
  readonly isSeekable: boolean;
  readonly skip: Producer<T>['skip'];

  /**
   * The size of the rest when the present skip began. A repeated call must decide as the first did.
   */
  private sizeBefore: number | undefined = undefined;

  constructor(
    private readonly rest: Cursor<T>,
    skipsUnread: boolean,
  ) {
    super(rest);
    this.isSeekable = rest.isSeekable;
    this.skip = skipsUnread ? (end, count) => this.discard(end, count) : undefined;
  }

  get stopsWhileIdle(): boolean {
    return (this.rest.producer as AsyncHooks).stopsWhileIdle === true;
  }

  // The rest is skipped first in both of these, as that may have to wait.

  skipAllBut(end: End, count: number): Wait | void {
    const { rest } = this;
    const inRest = count - Number(this.holds(opposite(end)));
    const isShort = inRest > this.restSize();
    if (!isShort) {
      const skipping =
        inRest > 0 ? rest.skipAllBut(end, inRest) : rest.skip(opposite(end), Infinity);
      if (skipping === WAIT) return WAIT;
      this.takeHeld(end);
    }
    this.sizeBefore = undefined;
  }

  private discard(end: End, count: number): Wait | void {
    if (count === 0) return;
    const fromRest = count - Number(this.holds(end));
    const reachesOtherEnd = fromRest > this.restSize();
    if (this.rest.skip(end, fromRest) === WAIT) return WAIT;
    this.sizeBefore = undefined;
    this.takeHeld(end);
    if (reachesOtherEnd) this.takeHeld(opposite(end));
  }

  private restSize(): number {
    return (this.sizeBefore ??= this.rest.size() ?? Infinity);
  }
}
