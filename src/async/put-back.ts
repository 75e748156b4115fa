import type { AsyncHooks } from '../core/async-hooks';
import { Lookahead } from '../core/buffers/lookahead';
import type { Cursor, Producer } from '../core/cursor';
import { type End, opposite } from '../core/ends';
import { WAIT, type Wait } from '../core/pulled';

/** The producer of a cursor to which an item has been put back. It can do all that it could before. */
export class PutBack<T> extends Lookahead<T> implements Producer<T> {
  readonly isSeekable: boolean;
  readonly skip: Producer<T>['skip'];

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
    if (inRest > (rest.size() ?? Infinity)) return;
    const skipping = inRest > 0 ? rest.skipAllBut(end, inRest) : rest.skip(opposite(end), Infinity);
    if (skipping === WAIT) return WAIT;
    this.takeHeld(end);
  }

  private discard(end: End, count: number): Wait | void {
    if (count === 0) return;
    const fromRest = count - Number(this.holds(end));
    const reachesOtherEnd = fromRest > (this.rest.size() ?? Infinity);
    if (this.rest.skip(end, fromRest) === WAIT) return WAIT;
    this.takeHeld(end);
    if (reachesOtherEnd) this.takeHeld(opposite(end));
  }
}
