import { requireFunction } from '../core/arguments';
import type { Callback, Input } from '../core/cursor';
import type { End } from '../core/ends';
import type { Sink } from '../core/sink';
import { type Goal, Search } from './search';

const TO_THE_END: Goal<unknown, void> = {
  stopsOn: undefined,
  passesMemo: false,
  holdsAll: false,
  conclude: () => {},
};

export function drain<T>(input: Input, end: End, callback: Callback<T>): Sink<T, void> {
  return new Search<T, void>(input, end, requireFunction('drain', callback, input), TO_THE_END);
}
