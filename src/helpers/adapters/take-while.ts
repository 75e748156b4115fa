import { isObject, requireFunction } from '../../core/checks/arguments';
import { refuseArgument } from '../../core/checks/familiar-arguments';
import { withNegativeIndexWarning } from '../../core/checks/negative-index';
import type { Callback, Cursor } from '../../core/cursor';
import { derive } from '../../core/derive';
import { BACK, type End, FRONT } from '../../core/ends';
import { FilterMap } from '../../core/filter-map';
import { DONE, type Done } from '../../core/pulled';
import type { Upstream } from '../upstream';

export function takeWhile<T>(
  { input }: Upstream<T>,
  fn: Callback<T>,
  options?: unknown,
): Cursor<T> {
  return takeWhileAt('takeWhile', input, FRONT, fn, options);
}

export function takeLastWhile<T>(
  { input }: Upstream<T>,
  fn: Callback<T>,
  options?: unknown,
): Cursor<T> {
  return takeWhileAt('takeLastWhile', input, BACK, fn, options);
}

function takeWhileAt<T>(
  helper: string,
  input: Cursor<T>,
  side: End,
  callback: Callback<T>,
  options: unknown,
): Cursor<T> {
  if (options === true) refuseArgument(helper, options, 'Pass { inclusive: true }.', input);
  const isInclusive = isObject(options) && options.inclusive;
  requireFunction(helper, callback, input);
  const test = withNegativeIndexWarning(helper, input, side, callback);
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
