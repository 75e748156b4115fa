import { Buffer, requireRoom } from '../../core/buffer';
import { type AnyCursor, DONE } from '../../core/cursor';
import { after, derive, pullInto } from '../../core/either';
import type { End } from '../../core/ends';
import { atMost, minus, plus } from '../../core/size';

/** Drops the `count` items at the end that a one-way input lacks, by staying that far behind. */
export function withhold<C extends AnyCursor>(input: C, side: End, count: number): C {
  const held = new Buffer();
  const swap = (item: unknown): unknown => {
    if (item === DONE) return DONE;
    const oldest = held.shift();
    held.push(item);
    return oldest;
  };
  const step = (): unknown => after(input, input.pull(side), swap);
  return derive({
    input,
    pull() {
      if (held.length > 0) return step();
      requireRoom(atMost(input.size(), count));
      return pullInto(input, side, count, (item) => held.push(item), step);
    },
    size: () => minus(plus(input.size(), held.length), count),
  });
}
