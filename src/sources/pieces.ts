import { type Cursor, DONE } from '../core/cursor';
import { FRONT } from '../core/ends';
import { Stepper } from '../core/stepper';

/** Finds a boundary in what is left of a text, which is whole pieces from `front` up to `back`. */
type Boundary = (front: number, back: number) => number;

/** The pieces that tile a text, cut off one by one at either end. */
export function pieces(
  back: number,
  endOfFirst: Boundary,
  startOfLast: Boundary,
  pieceAt: (start: number, stop: number) => string,
): Cursor<string> {
  let front = 0;
  return new Stepper({
    pull(end) {
      if (front >= back) return DONE;
      if (end === FRONT) return pieceAt(front, (front = endOfFirst(front, back)));
      const stop = back;
      return pieceAt((back = startOfLast(front, back)), stop);
    },
    size: () => (front >= back ? 0 : undefined),
  });
}
