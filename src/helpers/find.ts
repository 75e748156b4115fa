import { requireFunction } from '../core/arguments';
import { type Callback, DONE, type Input } from '../core/cursor';
import { type End, FRONT } from '../core/ends';
import type { Sink } from '../core/sink';
import { type Goal, Search } from './search';

const FIRST_MATCH: Goal<unknown, unknown> = {
  stopsOn: true,
  passesMemo: false,
  holdsAll: false,
  conclude: (found) => (found === DONE ? undefined : found),
};

/** `find` and `findLast`. */
export function find<T>(input: Input, end: End, callback: Callback<T>): Sink<T, T | undefined> {
  requireFunction(end === FRONT ? 'find' : 'findLast', callback, input);
  return new Search(input, end, callback, FIRST_MATCH as Goal<T, T | undefined>);
}

/** `first` and `last`. */
export function first<T>(input: Input, end: End): Sink<T, T | undefined> {
  return find(input, end, () => true);
}
