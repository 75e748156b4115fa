import type { AnyCursor } from '../core/cursor';
import { after, derive } from '../core/either';
import type { End } from '../core/ends';
import { minus } from '../core/size';

/** `drop` and `dropLast`: discards items at `side` when either end is first needed. */
export function drop<C extends AnyCursor>(input: C, side: End, pending: number): C {
  const dropThen = (next: () => unknown): unknown =>
    after(input, input.skip(side, pending), () => {
      pending = 0;
      return next();
    });
  const pull = (end: End): unknown => (pending ? dropThen(() => pull(end)) : input.pull(end));
  const skip = (end: End, count: number): unknown =>
    pending ? dropThen(() => skip(end, count)) : input.skip(end, count);
  return derive({
    input,
    isSeekable: input.isSeekable,
    pull,
    size: () => minus(input.size(), pending),
    skip,
  });
}
