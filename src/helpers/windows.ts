import { requireArrayLength } from '../core/arguments';
import { pullUpTo } from '../core/buffer';
import { abandoning } from '../core/closing';
import { type Cursor, DONE } from '../core/cursor';
import { wrongType } from '../core/errors';
import { minus } from '../core/size';
import { Stepper } from '../core/stepper';

export function windows(
  input: Cursor<unknown>,
  lengthArgument: unknown,
  undersized: unknown = 'only-full',
): Cursor<unknown[]> {
  const length = requireArrayLength('windows', lengthArgument, input);
  const allowsPartial = undersized === 'allow-partial';
  if (!allowsPartial && undersized !== 'only-full') {
    throw abandoning(input, wrongType('windows', "'only-full' or 'allow-partial'", undersized));
  }
  /** Never handed out, because the user may change the arrays they get. */
  let window: unknown[] | undefined;
  return new Stepper({
    input,
    pull(end) {
      if (window) {
        const item = input.pull(end);
        if (item === DONE) return DONE;
        window.shift();
        window.push(item);
      } else {
        window = pullUpTo(input, end, length);
        if (window.length < (allowsPartial ? 1 : length)) return DONE;
      }
      return window.slice();
    },
    size() {
      const size = input.size();
      return window || !size ? size : minus(size, length - 1) || (allowsPartial ? 1 : 0);
    },
  });
}
