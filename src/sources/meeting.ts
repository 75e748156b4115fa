import { isObject, requireFunction } from '../core/arguments';
import { DONE, type Done } from '../core/cursor';
import type { End } from '../core/ends';
import { wrongType } from '../core/errors';

export interface EndsOptions<T> {
  readonly forward: () => unknown;
  readonly backward: () => unknown;
  readonly compare?: (a: T, b: T) => number;
  readonly key?: (item: T) => unknown;
}

/**
 * The part of `fromEnds` that sync and async share. It checks the options, and makes a function
 * that passes on an item pulled at `end` unless the other end has been there already.
 */
export function meeting<T>(
  caller: string,
  options: EndsOptions<T>,
): (end: End, item: T | Done) => T | Done {
  const wanted = '{ forward, backward, compare } or { forward, backward, key }';
  if (!isObject(options)) throw wrongType(caller, wanted, options);
  const rule = options.compare === undefined && options.key !== undefined ? 'key' : 'compare';
  for (const name of ['forward', 'backward', rule] as const) {
    const option = name === 'compare' ? 'compare or key' : name;
    requireFunction(`${caller}({ ${option} })`, options[name]);
  }
  /** For each end, the last item it gave out, or that item's key. */
  const marks: unknown[] = [DONE, DONE];

  const keyOf = (item: T): unknown => {
    const key = options.key?.(item);
    if (!isObject(key)) return key;
    throw wrongType(caller, 'key to return a primitive, such as an id', key);
  };
  const haveMet = ([front, back]: unknown[]): boolean => {
    if (!options.compare) return front === back || Object.is(front, back);
    const order = options.compare(front as T, back as T);
    if (typeof order === 'number' && !Number.isNaN(order)) return order >= 0;
    throw wrongType(caller, 'compare to return a number, as for sort()', order);
  };
  return (end, item) => {
    if (item === DONE) return DONE;
    marks[end] = options.compare ? item : keyOf(item);
    return !marks.includes(DONE) && haveMet(marks) ? DONE : item;
  };
}
