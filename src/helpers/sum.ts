import type { Cursor } from '../core/cursor';
import type { End } from '../core/ends';
import { refuseEndless, wrongType } from '../core/errors';
import { type Goal, Sink } from './sink';

const SUM: Goal<number> = {
  kind: 'fold',
  stopsOn: undefined,
  admit: (size) => refuseEndless('sum', size),
  conclude: ({ total }) => total as number,
};

export function sum(input: Cursor<unknown>, end: End): Sink<number> {
  return new Sink(input, end, SUM, addNumber, 0);
}

function addNumber(total: number, item: unknown): number {
  if (typeof item === 'number') return total + item;
  throw wrongType('sum', 'numbers', item, 'Call .map(Number) first, or use reduce().');
}
