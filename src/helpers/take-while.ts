import { type Callback, type Cursor, DONE } from '../core/cursor';
import { numbered } from '../core/positions';
import { Stepper } from '../core/stepper';

/** `takeWhile` and `takeLastWhile`. */
export function takeWhile<T>(input: Cursor<T>, callback: Callback<T>): Cursor<T> {
  const call = numbered(input, callback);
  return new Stepper({
    input,
    pull(end) {
      const item = input.pull(end);
      return item !== DONE && call(item, end) ? item : DONE;
    },
  });
}
