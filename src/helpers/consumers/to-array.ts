import { ignore } from '../../core/closing';
import type { Cursor } from '../../core/cursor';
import { type End, frontToBack, opposite } from '../../core/ends';
import { requireRoom } from '../../core/buffers/buffer-limit';
import { type Collector, Sink } from './sink';
import { buffersToServe } from '../adapters/take';

const ALL_ITEMS: Collector<unknown[]> = {
  kind: 'collect',
  stopsOn: undefined,
  precheck: requireRoom,
  finish: ({ accumulator, end }) => frontToBack(accumulator as unknown[], end),
};

export function toArray(input: Cursor<unknown>, end: End): Sink<unknown[]> {
  // Reading a slice straight into the array spares a copy and lets the whole chain be fused.
  const cheapestEnd = buffersToServe(input, end) ? opposite(end) : end;
  return new Sink(input, cheapestEnd, ALL_ITEMS, ignore, []);
}
