import { requireFunction } from '../core/arguments';
import { type Callback, type Cursor, DONE } from '../core/cursor';
import type { End } from '../core/ends';
import { type Sink, sinkOf } from '../core/sink';
import type { Stepper } from '../core/stepper';

export function drain<T>(input: Cursor<T>, end: End, callback: Callback<T>): Sink {
  const conclude = (): unknown => (input as Partial<Stepper<T>>).steps?.lastResult?.value;
  requireFunction('drain', callback, input);
  return sinkOf(input, end, { kind: 'search', conclude }, callback, DONE);
}
