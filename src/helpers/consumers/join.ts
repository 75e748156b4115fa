import { closingOnError, ignore } from '../../core/closing';
import type { Cursor } from '../../core/cursor';
import { type End, frontToBack } from '../../core/ends';
import { requireRoom } from '../../core/buffers/buffer-limit';
import { map } from '../adapters/map';
import { type Collector, Sink } from './sink';

// Templates convert as `Array.prototype.join` does; `String()` would let symbols through.

export function join(input: Cursor<unknown>, end: End, separator: unknown = ','): Sink<string> {
  const glue = closingOnError(input, () => `${separator as string}`);
  const collector: Collector<string> = {
    kind: 'collect',
    stopsOn: undefined,
    precheck: requireRoom,
    finish: ({ accumulator }) => frontToBack(accumulator as string[], end).join(glue),
  };
  return new Sink(map(input, toText), end, collector, ignore, []);
}

function toText(item: unknown): string {
  return `${(item ?? '') as string}`;
}
