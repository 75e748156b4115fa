import { Lookahead } from '../../core/buffers/lookahead';
import { isObject, requireFunction } from '../../core/checks/arguments';
import { refuseArgument } from '../../core/checks/familiar-arguments';
import { withNegativeIndexWarning } from '../../core/checks/negative-index';
import type { Callback, Cursor } from '../../core/cursor';
import { derive } from '../../core/derive';
import { BACK, type End, FRONT } from '../../core/ends';
import { FilterMap, type Select, SKIP } from '../../core/filter-map';
import { passTo, NEEDS_PLAIN_PULL } from '../../core/fusion-stage';
import { isDoneOrWait } from '../../core/pulled';
import type { Upstream } from '../upstream';

export function dropWhile<T>(
  { input }: Upstream<T>,
  fn: Callback<T>,
  options?: unknown,
): Cursor<T> {
  return dropWhileAt('drop', input, FRONT, fn, options);
}

export function dropLastWhile<T>(
  { input }: Upstream<T>,
  fn: Callback<T>,
  options?: unknown,
): Cursor<T> {
  return dropWhileAt('dropLast', input, BACK, fn, options);
}

function dropWhileAt<T>(
  drop: 'drop' | 'dropLast',
  input: Cursor<T>,
  side: End,
  callback: Callback<T>,
  options: unknown,
): Cursor<T> {
  // `takeWhile` has this option, so people try it here.
  if (isObject(options) && options.inclusive) {
    refuseArgument(`${drop}While`, options, `To drop one more item, add .${drop}(1).`, input);
  }
  requireFunction(`${drop}While`, callback, input);
  const test = withNegativeIndexWarning(`${drop}While`, input, side, callback);
  return dropUntil(input, side, test, (item, passes) => (passes ? SKIP : item));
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
    fusionStage: (end) => (hasDropped && !rest.holds(end) ? passTo(input) : NEEDS_PLAIN_PULL),
  });
}
