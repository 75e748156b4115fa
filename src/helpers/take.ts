import { type AnyCursor, DONE } from '../core/cursor';
import { after, derive } from '../core/either';
import { type End, onlyEnd, opposite } from '../core/ends';
import { atMost, minus } from '../core/size';
import { buffered } from './buffered';

/**
 * `take` and `takeLast`, which differ only in the end that the table lets them be pulled at.
 * Under `slice` the other end can be pulled too: that is `farEnd`, until it first is.
 */
export function take<C extends AnyCursor>(input: C, remaining: number, farEnd?: End): C {
  /** Makes the input stop where the slice does. */
  const cutThen = (end: End, next: () => unknown): unknown => {
    farEnd = undefined;
    if (input.isSeekable) return after(input, input.skip(end, -steps.remaining), next);
    if ((input.size() ?? Infinity) > steps.remaining) {
      steps.input = input = buffered(take(input, steps.remaining), onlyEnd(opposite(end)));
    }
    return next();
  };
  const counted = (item: unknown): unknown => {
    steps.remaining--;
    return item;
  };
  const steps = {
    kind: farEnd === undefined ? ('take' as const) : undefined,
    remaining,
    input,
    isSeekable: input.isSeekable,
    pull(end: End): unknown {
      if (steps.remaining === 0) return DONE;
      if (end === farEnd) return cutThen(end, () => steps.pull(end));
      return after(input, input.pull(end), counted);
    },
    size: () => atMost(input.size(), steps.remaining),
    skip(end: End, count: number): unknown {
      if (steps.remaining === 0) return undefined;
      if (farEnd !== undefined && (end === farEnd || count < 0)) {
        return cutThen(farEnd, () => steps.skip(end, count));
      }
      return after(input, input.skip(end, Math.min(count, steps.remaining)), () => {
        if (count > 0) steps.remaining = minus(steps.remaining, count);
      });
    },
  };
  return derive(steps);
}
