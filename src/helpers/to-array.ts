import { ignore } from '../core/closing';
import type { Cursor } from '../core/cursor';
import { type End, frontToBack } from '../core/ends';
import { requireRoom } from '../core/limit';
import { type Goal, Sink } from './sink';

const ALL_ITEMS: Goal<unknown[]> = {
  kind: 'collect',
  stopsOn: undefined,
  admit: requireRoom,
  conclude: ({ total, end }) => frontToBack(total as unknown[], end),
};

export function toArray(input: Cursor<unknown>, end: End): Sink<unknown[]> {
  return new Sink(input, end, ALL_ITEMS, ignore, []);
}
