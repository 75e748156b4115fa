import { searchCallback } from '../../core/checks/familiar-arguments';
import type { Callback, Cursor } from '../../core/cursor';
import { type End, FRONT } from '../../core/ends';
import { DONE } from '../../core/pulled';
import { searching, Sink } from './sink';

const FIRST_MATCH = /* @__PURE__ */ searching(true, ({ match }) =>
  match === DONE ? undefined : match,
);

/** `find` and `findLast`. */
export function find<T>(input: Cursor<T>, end: End, fn: Callback<T>, second?: unknown): Sink {
  const callback = searchCallback(end === FRONT ? 'find' : 'findLast', fn, second, input, end);
  return new Sink(input, end, FIRST_MATCH, callback, DONE);
}
