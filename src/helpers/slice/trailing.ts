import { Buffer } from '../../core/buffer';
import type { AnyCursor } from '../../core/cursor';
import { derive, pullInto } from '../../core/either';
import type { End } from '../../core/ends';
import { requireEnd } from '../../core/errors';

/** Reading from `side`: those of the last `count` items that are among the first `within`. */
export function trailing<C extends AnyCursor>(
  input: C,
  side: End,
  count: number,
  within = Infinity,
): C {
  const held = new Buffer();
  let seen = 0;
  let isFilled = false;
  const hold = (item: unknown): void => {
    if (seen >= count) held.shift();
    if (seen++ < within) held.push(item);
  };
  const pull = (end: End): unknown => {
    if (isFilled) return end === side ? held.shift() : held.pop();
    requireEnd('slice', input.size());
    // After `within + count` items, none of the first `within` is among the last `count`.
    return pullInto(input, side, within + count, hold, () => {
      isFilled = true;
      return pull(end);
    });
  };
  return derive({ input, pull, size: () => (isFilled ? held.length : undefined) });
}
