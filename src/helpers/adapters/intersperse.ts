import { Lookahead } from '../../core/buffers/lookahead';
import type { Cursor, Producer } from '../../core/cursor';
import { derive } from '../../core/derive';
import { BACK, type End, FRONT, opposite } from '../../core/ends';
import { DONE, type Done, type Pulled, WAIT, type Wait } from '../../core/pulled';
import { plus, type Size } from '../../core/size';
import { skipByPulls } from '../../core/sync-cursor';
import type { Upstream } from '../upstream';

export function intersperse<T>({ input }: Upstream<T>, separator: T): Cursor<T> {
  return derive(input, new Intersperse(new Lookahead(input), separator));
}

class Intersperse<T> implements Producer<T> {
  /** Whether the last thing that each end gave was an item. */
  private readonly isAfterItem = [false, false];
  /** A known size saves reading ahead, to see whether an item follows a separator. */
  private isSized: boolean;

  constructor(
    private readonly rest: Lookahead<T>,
    private readonly separator: T,
  ) {
    this.isSized = rest.size() !== undefined;
  }

  pull(end: End): Pulled<T> {
    const { isAfterItem } = this;
    if (isAfterItem[end]) {
      const hasMore = this.hasMore(end);
      if (hasMore === WAIT) return WAIT;
      isAfterItem[end] = false;
      // With no items left, one separator may still lie between the two ends.
      if (hasMore || isAfterItem[opposite(end)]) return this.separator;
    }
    const item = this.rest.pull(end);
    isAfterItem[end] = item !== WAIT;
    return item;
  }

  skipSync(end: End, count: number): Done | void {
    // An item and a separator go together. The last two or three are pulled, in case the ends meet.
    const pulls = count < 4 ? count : 2 + Number(count % 2 === 1);
    if (count > pulls) this.rest.skipSync(end, (count - pulls) / 2);
    return skipByPulls(this, end, pulls);
  }

  size(): Size {
    const items = this.rest.size();
    if (items === undefined) return undefined;
    const outerSeparators = Number(this.isAfterItem[FRONT]) + Number(this.isAfterItem[BACK]);
    return plus(items, Math.max(items - 1 + outerSeparators, 0));
  }

  private hasMore(end: End): boolean | Wait {
    const size = this.isSized ? this.rest.size() : undefined;
    if (size !== undefined) return size > 0;
    // A peek that has to wait must be repeated, even if the size is known again by then.
    this.isSized = false;
    const next = this.rest.peek(end);
    return next === WAIT ? WAIT : next !== DONE;
  }
}
