import { collect, requireRoom } from '../core/buffer';
import type { AnyCursor } from '../core/cursor';
import { type End, FRONT } from '../core/ends';
import { type Goal, type Sink, sinkOf } from '../core/sink';

const ALL_ITEMS: Goal<unknown[]> = { kind: 'fold', admit: requireRoom, conclude: frontToBack };

export function toArray(input: AnyCursor, end: End): Sink<unknown[]> {
  return sinkOf(input, end, ALL_ITEMS, collect, []);
}

/** Puts items that were pulled at `end` in order. */
export function frontToBack(items: unknown[], end: End): unknown[] {
  return end === FRONT ? items : items.reverse();
}
