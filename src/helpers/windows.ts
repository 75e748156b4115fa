import { requireArrayLength } from '../core/arguments';
import { abandoning } from '../core/closing';
import { type Cursor, DONE, isSignal, WAIT } from '../core/cursor';
import { derive } from '../core/derive';
import { wrongType } from '../core/errors';
import { minus } from '../core/size';
import { Gatherer } from './gather';

export function windows<T>(
  input: Cursor<T>,
  lengthArgument: unknown,
  undersized: unknown = 'only-full',
): Cursor<T[]> {
  const length = requireArrayLength('windows', lengthArgument, input);
  const allowsPartial = undersized === 'allow-partial';
  if (!allowsPartial && undersized !== 'only-full') {
    throw abandoning(input, wrongType('windows', "'only-full' or 'allow-partial'", undersized));
  }
  const gatherer = new Gatherer(input);
  /** Never handed out, because the user may change the arrays they get. */
  let window: T[] | undefined;
  return derive<T[]>(input, {
    pull(end) {
      if (window) {
        const item = input.pull(end);
        if (isSignal(item)) return item;
        window.shift();
        window.push(item);
      } else {
        const first = gatherer.gather(end, length);
        if (first === WAIT) return WAIT;
        if (first.length < (allowsPartial ? 1 : length)) return DONE;
        window = first;
      }
      return window.slice();
    },
    size() {
      const size = input.size();
      if (window || !size) return size;
      return Math.max(minus(size, length - 1), allowsPartial ? 1 : 0);
    },
  });
}
