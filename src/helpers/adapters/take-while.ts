import { isObject, requireFunction } from '../../core/checks/arguments';
import { refuseArgument } from '../../core/checks/familiar-arguments';
import { warningOfNegativeIndex } from '../../core/checks/negative-index';
import type { Callback, Cursor } from '../../core/cursor';
import { derive } from '../../core/derive';
import { type End, FRONT } from '../../core/ends';
import { FilterMap } from '../../core/filter-map';
import { DONE, type Done } from '../../core/pulled';

/** `takeWhile` and `takeLastWhile`. */
export function takeWhile<T>(
  input: Cursor<T>,
  side: End,
  callback: Callback<T>,
  options: unknown,
): Cursor<T> {
  const helper = side === FRONT ? 'takeWhile' : 'takeLastWhile';
  if (options === true) refuseArgument(helper, options, 'Pass { inclusive: true }.', input);
  const isInclusive = isObject(options) && options.inclusive;
  requireFunction(helper, callback, input);
  const test = warningOfNegativeIndex(helper, input, side, callback);
  if (!isInclusive) {
    return derive(input, new FilterMap<T, unknown, T>(input, test, stopOnFailure));
  }

  let hasFailed = false;
  const tested = new FilterMap<T, unknown, T>(input, test, (item, passes) => {
    hasFailed = !passes;
    return item;
  });
  return derive(input, { pull: (end) => (hasFailed ? DONE : tested.pull(end)) });
}

function stopOnFailure<T>(item: T, passes: unknown): T | Done {
  return passes ? item : DONE;
}
