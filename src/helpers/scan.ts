import { requireFunction } from '../core/arguments';
import type { Cursor } from '../core/cursor';
import { derive } from '../core/derive';
import { Sieve } from '../core/sieve';
import type { Reducer } from './reduce';

export function scan(input: Cursor<unknown>, reducer: Reducer, initial: unknown): Cursor<unknown> {
  requireFunction('scan', reducer, input);
  let total = initial;
  const add = (item: unknown, index: number): unknown => reducer(total, item, index);
  const keep = (_item: unknown, answer: unknown): unknown => (total = answer);
  return derive(input, new Sieve(input, add, keep, { keepsSize: true }));
}
