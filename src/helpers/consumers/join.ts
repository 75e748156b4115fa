import { closingOnError, ignore } from '../../core/closing';
import type { Cursor } from '../../core/cursor';
import { type End, frontToBack } from '../../core/ends';
import { requireRoom } from '../../core/buffers/buffer-limit';
import { map } from '../adapters/map';
import { type Goal, Sink } from './sink';

// Templates convert as `Array.prototype.join` does; `String()` would let symbols through.

export function join(input: Cursor<unknown>, end: End, separator: unknown = ','): Sink<string> {
  const glue = closingOnError(input, () => `${separator as string}`);
  const goal: Goal<string> = {
    kind: 'collect',
    stopsOn: undefined,
    admit: requireRoom,
    conclude: ({ total }) => frontToBack(total as string[], end).join(glue),
  };
  return new Sink(map(input, toText), end, goal, ignore, []);
}

function toText(item: unknown): string {
  return `${(item ?? '') as string}`;
}
