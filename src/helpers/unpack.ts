import { requireRoom } from '../core/buffer';
import { closingOnError } from '../core/closing';
import type { Cursor } from '../core/cursor';
import { BACK, type End, FRONT } from '../core/ends';
import { nextN } from './next-n';

/** The `front` first items, then `rest`, then the `back` last items, padded with `undefined`. */
export function unpack(
  input: Cursor<unknown>,
  front: number,
  rest: unknown,
  back: number,
): unknown[] {
  closingOnError(input, () => requireRoom(front + back));
  const padded = (end: End, length: number): unknown[] => {
    const items = nextN(input, end, length);
    while (items.length < length) items.push(undefined);
    return items;
  };
  return [...padded(FRONT, front), rest, ...padded(BACK, back)];
}
