import { requireRoom } from '../../../core/buffers/buffer-limit';
import { Deque } from '../../../core/buffers/deque';
import type { Cursor } from '../../../core/cursor';
import { derive } from '../../../core/derive';
import type { End } from '../../../core/ends';
import { isDoneOrWait } from '../../../core/pulled';
import { atMost, minus, plus } from '../../../core/size';

/** Drops the `count` items at the end that a one-way input lacks, by staying that far behind. */
export function dropTrailing<T>(input: Cursor<T>, side: End, count: number): Cursor<T> {
  const held = new Deque<T>();
  let hasStarted = false;
  return derive<T>(input, {
    pull() {
      if (!hasStarted) requireRoom(atMost(input.size(), count));
      hasStarted = true;
      for (;;) {
        const item = input.pull(side);
        if (isDoneOrWait(item)) return item;
        if (held.length === count) {
          const oldest = held.shift();
          held.push(item);
          return oldest;
        }
        held.push(item);
      }
    },
    size: () => minus(plus(input.size(), held.length), count),
  });
}
