import { collect, requireRoom } from '../../core/buffers/buffer-limit';
import type { Cursor } from '../../core/cursor';
import type { End } from '../../core/ends';
import { DONE, WAIT, type Wait } from '../../core/pulled';
import { settings } from '../../core/settings';
import { atMost } from '../../core/size';

/** Pulls items into arrays, and keeps a half-filled one through a wait. */
export class Gatherer<T> {
  private unfinished: T[] | undefined = undefined;

  constructor(private readonly input: Cursor<T>) {}

  /** How many items a wait has left in an unfinished array. */
  get held(): number {
    return this.unfinished?.length ?? 0;
  }

  /** Up to `count` items, in the order they were pulled. */
  gather(end: End, count: number): T[] | Wait {
    const { input } = this;
    if (!this.unfinished && count > settings.bufferLimit) requireRoom(atMost(input.size(), count));
    const items = this.unfinished ?? [];
    this.unfinished = undefined;
    while (items.length < count) {
      const item = input.pull(end);
      if (item === DONE) break;
      if (item === WAIT) {
        this.unfinished = items;
        return WAIT;
      }
      collect(items, item);
    }
    return items;
  }
}
