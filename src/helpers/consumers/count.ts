import { refuseEndless } from '../../core/checks/errors';
import { refuseCallback } from '../../core/checks/familiar-arguments';
import type { Cursor } from '../../core/cursor';
import type { End } from '../../core/ends';
import { accumulatorOf, folding, Sink } from './sink';

const COUNT = /* @__PURE__ */ folding<number>(accumulatorOf, (size) =>
  refuseEndless('count', size),
);

export function count(input: Cursor<unknown>, end: End, extra: unknown): Sink<number> {
  refuseCallback('count', extra, 'Call .filter(fn) first.', input);
  return new Sink(input, end, COUNT, addOne, 0);
}

export function addOne(accumulator: number): number {
  return accumulator + 1;
}
