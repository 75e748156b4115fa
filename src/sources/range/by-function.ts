import { outOfRange } from '../../core/checks/errors';
import { ProducerCursor } from '../../core/producer-cursor';
import { DONE } from '../../core/pulled';
import type { SyncCursor } from '../../core/sync-cursor';
import { type Bounds, type Numeric, requireLike } from './bounds';

const ROLE = "the step function's result";

/** A range whose every item is computed from the one before, so it has no back. */
export function byFunction(
  { start, end, inclusive, useFloat }: Bounds,
  successor: (last: Numeric, index: number) => unknown,
): SyncCursor<Numeric> {
  let item: Numeric | undefined;
  let index = 0;
  const itemAfter = (last: Numeric): Numeric => {
    const next = requireLike(last, useFloat, successor(last, index++), ROLE);
    if (last < end ? next > last : next < last) return next;
    throw outOfRange('range', `${ROLE} to move from ${last} towards ${end}`, next);
  };
  return new ProducerCursor({
    pull() {
      if (item === end) return DONE;
      item = item === undefined ? start : itemAfter(item);
      if (item === end) return inclusive ? item : DONE;
      const isPastEnd = start < end ? item > end : item < end;
      return isPastEnd ? DONE : item;
    },
  });
}
