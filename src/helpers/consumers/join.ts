import { closingOnError, ignore } from '../../core/closing';
import type { Cursor } from '../../core/cursor';
import type { End } from '../../core/ends';
import { map } from '../adapters/map';
import { collecting, Sink } from './sink';

// Templates convert as `Array.prototype.join` does; `String()` would let symbols through.

export function join(input: Cursor<unknown>, end: End, separator: unknown = ','): Sink<string> {
  const glue = closingOnError(input, () => `${separator as string}`);
  const collector = collecting((texts) => texts.join(glue));
  return new Sink(map(input, toText), end, collector, ignore, []);
}

function toText(item: unknown): string {
  return `${(item ?? '') as string}`;
}
