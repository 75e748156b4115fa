import { type Callback, type Cursor, DONE, type Done } from '../core/cursor';
import type { End } from '../core/ends';
import { numbered } from '../core/positions';
import { Stepper } from '../core/stepper';

/** `dropWhile` and `dropLastWhile`: drops at `side` when either end is first pulled. */
export function dropWhile<T>(input: Cursor<T>, side: End, callback: Callback<T>): Cursor<T> {
  const call = numbered(input, callback);
  let hasDropped = false;
  /** The item that ended the dropping, until it is handed on. */
  let firstKept: T | Done = DONE;
  return new Stepper({
    input,
    pull(end) {
      while (!hasDropped) {
        firstKept = input.pull(side);
        hasDropped = firstKept === DONE || !call(firstKept, side);
      }
      let item = end === side && firstKept !== DONE ? DONE : input.pull(end);
      if (item !== DONE) return item;
      item = firstKept;
      firstKept = DONE;
      return item;
    },
  });
}
