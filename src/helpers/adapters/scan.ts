import { requireFunction } from '../../core/checks/arguments';
import type { Cursor } from '../../core/cursor';
import { derive } from '../../core/derive';
import { FilterMap } from '../../core/filter-map';
import { DONE } from '../../core/pulled';
import type { Reducer } from '../consumers/reduce';
import type { Upstream } from '../upstream';

/** With no `initial`, the first item is the first total. */
export function scan(
  { input }: Upstream,
  reducer: Reducer,
  ...initial: unknown[]
): Cursor<unknown> {
  requireFunction('scan', reducer, input);
  let total = initial.length > 0 ? initial[0] : DONE;
  const add = (item: unknown, index: number): unknown =>
    total === DONE ? item : reducer(total, item, index);
  const keep = (_item: unknown, answer: unknown): unknown => (total = answer);
  return derive(input, new FilterMap(input, add, keep, { keepsSize: true }));
}
