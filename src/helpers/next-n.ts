import { pullUpTo } from '../core/buffer';
import { closingOnError } from '../core/closing';
import type { Cursor } from '../core/cursor';
import { type End, FRONT } from '../core/ends';

/** `nextN` and `nextLastN`: up to `count` items, front to back. */
export function nextN<T>(input: Cursor<T>, end: End, count: number): T[] {
  const items = closingOnError(input, () => pullUpTo(input, end, count));
  return end === FRONT ? items : items.reverse();
}
