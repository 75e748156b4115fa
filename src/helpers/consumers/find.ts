import { requireFunction } from '../../core/checks/arguments';
import { type Callback, type Cursor, DONE } from '../../core/cursor';
import { type End, FRONT } from '../../core/ends';
import { type Collector, Sink } from './sink';

const FIRST_MATCH: Collector<unknown> = {
  kind: 'search',
  stopsOn: true,
  precheck: undefined,
  finish: ({ match }) => (match === DONE ? undefined : match),
};

/** `find` and `findLast`. */
export function find<T>(input: Cursor<T>, end: End, callback: Callback<T>): Sink {
  requireFunction(end === FRONT ? 'find' : 'findLast', callback, input);
  return new Sink(input, end, FIRST_MATCH, callback, DONE);
}
