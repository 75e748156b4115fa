import { requireFunction } from '../../core/checks/arguments';
import { type Callback, type Cursor, isDoneOrWait } from '../../core/cursor';
import { derive } from '../../core/derive';
import { type End, FRONT } from '../../core/ends';
import { Lookahead } from '../../core/buffers/lookahead';
import { passTo, UNSTARTED } from '../../core/fusion-stage';
import { type Select, FilterMap, SKIP } from '../../core/filter-map';

/** `dropWhile` and `dropLastWhile`. */
export function dropWhile<T>(input: Cursor<T>, side: End, callback: Callback<T>): Cursor<T> {
  requireFunction(side === FRONT ? 'dropWhile' : 'dropLastWhile', callback, input);
  return dropUntil(input, side, callback, (item, passes) => (passes ? SKIP : item));
}

/** When either end is first pulled, drops items at `side` until `select` keeps one. */
export function dropUntil<T>(
  input: Cursor<T>,
  side: End,
  callback: Callback<T>,
  select: Select<T, unknown, T>,
): Cursor<T> {
  const search = new FilterMap<T, unknown, T>(input, callback, select);
  const rest = new Lookahead(input);
  let hasDropped = false;
  return derive(input, {
    pull(end) {
      if (!hasDropped) {
        const firstKept = search.pull(side);
        if (isDoneOrWait(firstKept)) return firstKept;
        rest.putBack(side, firstKept);
        hasDropped = true;
      }
      return rest.pull(end);
    },
    fusionStage: (end) => (hasDropped && !rest.holds(end) ? passTo(input) : UNSTARTED),
  });
}
