import { Deque } from '../../../core/buffers/deque';
import { refuseEndless } from '../../../core/checks/errors';
import type { Cursor } from '../../../core/cursor';
import { derive } from '../../../core/derive';
import type { End } from '../../../core/ends';
import { DONE, WAIT, type Wait } from '../../../core/pulled';

/** Reading from `side`: those of the last `count` items that are among the first `within`. */
export function keepTrailing<T>(
  input: Cursor<T>,
  side: End,
  count: number,
  within = Infinity,
): Cursor<T> {
  const held = new Deque<T>();
  let seen = 0;
  let hasStarted = false;
  let isFilled = false;

  function fill(): Wait | void {
    if (!hasStarted) refuseEndless('slice', input.size());
    hasStarted = true;
    // After `within + count` items, none of the first `within` is among the last `count`.
    for (; seen < within + count; seen++) {
      const item = input.pull(side);
      if (item === WAIT) return WAIT;
      if (item === DONE) break;
      if (seen >= count) held.shift();
      if (seen < within) held.push(item);
    }
    isFilled = true;
  }

  return derive(input, {
    pull(end) {
      if (!isFilled && fill() === WAIT) return WAIT;
      return end === side ? held.shift() : held.pop();
    },
    size: () => (isFilled ? held.length : undefined),
  });
}
