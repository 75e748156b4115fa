import type { Cursor } from '../../core/cursor';
import type { End } from '../../core/ends';
import { refuseEndless } from '../../core/checks/errors';
import { type Goal, Sink } from './sink';

const COUNT: Goal<number> = {
  kind: 'fold',
  stopsOn: undefined,
  admit: (size) => refuseEndless('count', size),
  conclude: ({ total }) => total as number,
};

export function count(input: Cursor<unknown>, end: End): Sink<number> {
  return new Sink(input, end, COUNT, addOne, 0);
}

export function addOne(total: number): number {
  return total + 1;
}
