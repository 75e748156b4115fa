import { pullUpTo } from '../core/buffer';
import { closingOnError } from '../core/closing';
import type { Cursor } from '../core/cursor';
import type { End } from '../core/ends';
import { frontToBack } from './to-array';

/** `nextN` and `nextLastN`: up to `count` items, front to back. */
export function nextN(input: Cursor<unknown>, end: End, count: number): unknown[] {
  return closingOnError(input, () => frontToBack(pullUpTo(input, end, count), end));
}
