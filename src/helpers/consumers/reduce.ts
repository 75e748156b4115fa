import { requireFunction } from '../../core/checks/arguments';
import { withNegativeIndexWarning } from '../../core/checks/negative-index';
import type { Cursor } from '../../core/cursor';
import { BACK, type End, FRONT } from '../../core/ends';
import { DONE } from '../../core/pulled';
import type { Upstream } from '../upstream';
import { folding, Sink } from './sink';

export type Reducer = (accumulator: unknown, item: unknown, index: number) => unknown;

const TOTAL = /* @__PURE__ */ folding(({ accumulator, end }) => {
  if (accumulator !== DONE) return accumulator;
  throw new TypeError(`${nameAt(end)}() of an empty iterator needs an initial value.`);
});

export function reduce({ input }: Upstream, fn: Reducer, ...initial: unknown[]): Sink {
  return reduceAt(input, FRONT, fn, initial);
}

export function reduceRight({ input }: Upstream, fn: Reducer, ...initial: unknown[]): Sink {
  return reduceAt(input, BACK, fn, initial);
}

function reduceAt(
  input: Cursor<unknown>,
  end: End,
  callback: Reducer,
  initial: readonly unknown[],
): Sink {
  requireFunction(nameAt(end), callback, input);
  const call = withNegativeIndexWarning(nameAt(end), input, end, callback, callback, 2);
  return new Sink(input, end, TOTAL, call, initial.length > 0 ? initial[0] : DONE);
}

function nameAt(end: End): string {
  return end === FRONT ? 'reduce' : 'reduceRight';
}
