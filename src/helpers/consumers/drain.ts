import { requireFunction } from '../../core/checks/arguments';
import { ignore } from '../../core/closing';
import { type Callback, type Cursor, DONE } from '../../core/cursor';
import { stepperOf } from '../../core/derive';
import type { End } from '../../core/ends';
import { type Collector, Sink } from './sink';

const FINAL_VALUE: Collector<unknown> = {
  kind: 'search',
  stopsOn: undefined,
  precheck: undefined,
  finish: ({ input }) => stepperOf(input)?.lastResult?.value,
};

export function drain<T>(input: Cursor<T>, end: End, callback: Callback<T> = ignore): Sink {
  requireFunction('drain', callback, input);
  return new Sink(input, end, FINAL_VALUE, callback, DONE);
}
