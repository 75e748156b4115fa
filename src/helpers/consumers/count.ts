import type { Cursor } from '../../core/cursor';
import type { End } from '../../core/ends';
import { refuseEndless } from '../../core/checks/errors';
import { type Collector, Sink } from './sink';

const COUNT: Collector<number> = {
  kind: 'fold',
  stopsOn: undefined,
  precheck: (size) => refuseEndless('count', size),
  finish: ({ accumulator }) => accumulator as number,
};

export function count(input: Cursor<unknown>, end: End): Sink<number> {
  return new Sink(input, end, COUNT, addOne, 0);
}

export function addOne(accumulator: number): number {
  return accumulator + 1;
}
