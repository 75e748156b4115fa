import type { Cursor } from '../core/cursor';
import { derive } from '../core/derive';
import { passTo } from '../core/parts';

/** Not seekable: a slice of the view would skip items that its owner still wants. */
export function borrow<T>(input: Cursor<T>): Cursor<T> {
  return derive(input, {
    pull: (end) => input.pull(end),
    skip: (end, count) => input.skip(end, count),
    size: () => input.size(),
    inputs: () => [],
    part: () => passTo(input),
  });
}
