import { requireFunction } from '../../core/checks/arguments';
import { type Callback, type Cursor, DONE, type Done } from '../../core/cursor';
import { derive } from '../../core/derive';
import { type End, FRONT } from '../../core/ends';
import { FilterMap } from '../../core/filter-map';

/** `takeWhile` and `takeLastWhile`. */
export function takeWhile<T>(
  input: Cursor<T>,
  side: End,
  callback: Callback<T>,
  isInclusive: boolean,
): Cursor<T> {
  requireFunction(side === FRONT ? 'takeWhile' : 'takeLastWhile', callback, input);
  if (!isInclusive) {
    return derive(input, new FilterMap<T, unknown, T>(input, callback, stopOnFailure));
  }

  let hasFailed = false;
  const tested = new FilterMap<T, unknown, T>(input, callback, (item, passes) => {
    hasFailed = !passes;
    return item;
  });
  return derive(input, { pull: (end) => (hasFailed ? DONE : tested.pull(end)) });
}

function stopOnFailure<T>(item: T, passes: unknown): T | Done {
  return passes ? item : DONE;
}
