import type { AnyCursor } from '../core/cursor';
import type { End } from '../core/ends';
import { requireEnd } from '../core/errors';
import { type Goal, type Sink, sinkOf } from '../core/sink';

const COUNT: Goal<unknown> = {
  kind: 'fold',
  admit: (size) => requireEnd('count', size),
  conclude: (total) => total,
};

export function count(input: AnyCursor, end: End): Sink {
  return sinkOf(input, end, COUNT, (total: number) => total + 1, 0);
}
