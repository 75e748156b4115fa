import { refuseEndless } from '../../core/checks/errors';
import { refuseCallback } from '../../core/checks/familiar-arguments';
import { readingEnd } from '../../core/ends';
import type { Upstream } from '../upstream';
import { accumulatorOf, folding, Sink } from './sink';

const COUNT = /* @__PURE__ */ folding<number>(accumulatorOf, (size) =>
  refuseEndless('count', size),
);

export function count({ input, capability }: Upstream, extra?: unknown): Sink<number> {
  refuseCallback('count', extra, 'Call .filter(fn) first.', input);
  return new Sink(input, readingEnd(capability), COUNT, addOne, 0);
}

export function addOne(accumulator: number): number {
  return accumulator + 1;
}
