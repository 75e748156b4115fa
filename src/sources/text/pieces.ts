import { FRONT } from '../../core/ends';
import { ProducerCursor } from '../../core/producer-cursor';
import { DONE } from '../../core/pulled';
import type { SyncCursor } from '../../core/sync-cursor';

/** Finds a boundary in what is left of a text, which is whole pieces from `front` up to `back`. */
type Boundary = (front: number, back: number) => number;

/**
 * The pieces that tile `text` up to `back`, cut off one by one at either end. `trim` says how much
 * to leave off a piece that stops at an offset.
 */
export function pieces(
  text: string,
  endOfFirst: Boundary,
  startOfLast: Boundary,
  trim?: (stop: number) => number,
  back = text.length,
): SyncCursor<string> {
  let front = 0;
  return new ProducerCursor({
    pull(end) {
      if (front >= back) return DONE;
      let start = front;
      let stop = back;
      if (end === FRONT) front = stop = endOfFirst(front, back);
      else back = start = startOfLast(front, back);
      return text.slice(start, trim ? stop - trim(stop) : stop);
    },
    size: () => (front >= back ? 0 : undefined),
  });
}
