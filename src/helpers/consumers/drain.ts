import { requireFunction } from '../../core/checks/arguments';
import { warningOfNegativeIndex } from '../../core/checks/negative-index';
import { ignore } from '../../core/closing';
import type { Callback, Cursor } from '../../core/cursor';
import type { End } from '../../core/ends';
import { DONE } from '../../core/pulled';
import { searching, Sink } from './sink';

const FINAL_VALUE = /* @__PURE__ */ searching(
  undefined,
  ({ input }) => input.ending?.result?.value,
);

export function drain<T>(input: Cursor<T>, end: End, callback: Callback<T> = ignore): Sink {
  requireFunction('drain', callback, input);
  const call = warningOfNegativeIndex('drain', input, end, callback);
  return new Sink(input, end, FINAL_VALUE, call, DONE);
}
