import type { Cursor } from '../core/cursor';
import { chainOf } from './chain';
import type { DoubleEnded } from './types/iterators';

/** A chain under its public type, which shows only what the table allows. */
export function asDoubleEnded<T>(cursor: Cursor<T>): DoubleEnded<T> {
  return chainOf('double-ended', cursor) as unknown as DoubleEnded<T>;
}
