import { requireFunction } from '../core/arguments';
import { type AnyCursor, type Callback, DONE } from '../core/cursor';
import { type End, FRONT } from '../core/ends';
import { type Goal, type Sink, sinkOf } from '../core/sink';

const FIRST_MATCH: Goal<unknown> = {
  kind: 'search',
  stopsOn: true,
  conclude: (found) => (found === DONE ? undefined : found),
};

/** `find` and `findLast`. */
export function find(input: AnyCursor, end: End, callback: Callback<unknown>): Sink {
  requireFunction(end === FRONT ? 'find' : 'findLast', callback, input);
  return sinkOf(input, end, FIRST_MATCH, callback, DONE);
}

/** `first` and `last`. */
export function first(input: AnyCursor, end: End): Sink {
  return find(input, end, () => true);
}
