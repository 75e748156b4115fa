import { isObject } from '../../core/checks/arguments';
import { wrongType } from '../../core/checks/errors';
import type { End } from '../../core/ends';
import type { Skip } from '../../core/filter-map';
import type { Done } from '../../core/pulled';

/** Work that needs more items. It yields the end whose cursor to pull, and is handed the answer. */
export type MeetingCheck<T> = Generator<End, void, T | Done>;

/** Tells where the two cursors of `fromEnds` meet. */
export interface MeetingDetector<T> {
  /** What comes of an item pulled at `end`. `DONE` means that it has reached the other end. */
  accept(end: End, item: T): T | Skip | Done;
  /** Throws unless the ends have truly met, with no item left between them. */
  confirm(end: End, item: T): MeetingCheck<T>;
}

/** The user's `key`, with its answers checked. */
export function checkedKey<T>(caller: string, key: (item: T) => unknown): (item: T) => unknown {
  return (item) => {
    const answer = key(item);
    if (!isObject(answer)) return answer;
    throw wrongType(caller, 'key to return a primitive, such as an id', answer);
  };
}
