import { type End, opposite } from '../../core/ends';
import { isSameValueZero } from '../../core/equality';
import { DONE, type Done } from '../../core/pulled';
import type { MeetingCheck, MeetingDetector } from './meeting-detector';

/** The ends meet when one reaches the key that the other gave out last. */
export class MeetingByKey<T> implements MeetingDetector<T> {
  /** The last key that each end gave out. */
  private readonly lasts: unknown[] = [DONE, DONE];

  constructor(
    private readonly caller: string,
    private readonly keyOf: (item: T) => unknown,
  ) {}

  accept(end: End, item: T): T | Done {
    const key = this.keyOf(item);
    if (isSameValueZero(key, this.lasts[opposite(end)])) return DONE;
    this.lasts[end] = key;
    return item;
  }

  /** The other cursor's next item must be the last that this end gave out. */
  *confirm(end: End): MeetingCheck<T> {
    const next = yield opposite(end);
    if (next === DONE || isSameValueZero(this.keyOf(next), this.lasts[end])) return;
    throw new Error(
      `${this.caller}() cannot tell where its ends meet: two items tie, with one key, or ` +
        'backward() is not forward() in reverse order. Give each item a unique key, and pass ' +
        'compare as well if the data can change meanwhile.',
    );
  }
}
