import { requireFunction } from '../../core/checks/arguments';
import { warningOfNegativeIndex } from '../../core/checks/negative-index';
import type { Cursor } from '../../core/cursor';
import { type End, FRONT } from '../../core/ends';
import { DONE } from '../../core/pulled';
import { folding, Sink } from './sink';

export type Reducer = (accumulator: unknown, item: unknown, index: number) => unknown;

const TOTAL = /* @__PURE__ */ folding(({ accumulator, end }) => {
  if (accumulator !== DONE) return accumulator;
  throw new TypeError(`${nameAt(end)}() of an empty iterator needs an initial value.`);
});

/** `reduce` and `reduceRight`. */
export function reduce(
  input: Cursor<unknown>,
  end: End,
  callback: Reducer,
  initial: readonly unknown[],
): Sink {
  requireFunction(nameAt(end), callback, input);
  const call = warningOfNegativeIndex(nameAt(end), input, end, callback, callback, 2);
  return new Sink(input, end, TOTAL, call, initial.length > 0 ? initial[0] : DONE);
}

function nameAt(end: End): string {
  return end === FRONT ? 'reduce' : 'reduceRight';
}
