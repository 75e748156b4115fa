import { closingOnError, ignore } from '../../core/closing';
import { readingEnd } from '../../core/ends';
import { map } from '../adapters/map';
import type { Upstream } from '../upstream';
import { collecting, Sink } from './sink';

// Templates convert as `Array.prototype.join` does; `String()` would let symbols through.

export function join(upstream: Upstream, separator: unknown = ','): Sink<string> {
  const glue = closingOnError(upstream.input, () => `${separator as string}`);
  const collector = collecting((texts) => texts.join(glue));
  return new Sink(map(upstream, toText), readingEnd(upstream.capability), collector, ignore, []);
}

function toText(item: unknown): string {
  return `${(item ?? '') as string}`;
}
