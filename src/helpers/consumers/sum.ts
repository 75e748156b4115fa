import { requireFunction } from '../../core/checks/arguments';
import { refuseEndless, wrongType } from '../../core/checks/errors';
import { withNegativeIndexWarning } from '../../core/checks/negative-index';
import type { Callback } from '../../core/cursor';
import { derive } from '../../core/derive';
import { readingEnd } from '../../core/ends';
import { FilterMap, selectResult } from '../../core/filter-map';
import type { Upstream } from '../upstream';
import { accumulatorOf, folding, Sink } from './sink';

const SUM = /* @__PURE__ */ folding<number>(accumulatorOf, (size) => refuseEndless('sum', size));

export function sum({ input, capability }: Upstream, callback?: Callback<unknown>): Sink<number> {
  const end = readingEnd(capability);
  // An initial total of 0, as other libraries take, does no harm.
  if (!callback) return new Sink(input, end, SUM, addNumber, 0);
  requireFunction('sum', callback, input);
  const termOf = withNegativeIndexWarning('sum', input, end, callback);
  const terms = derive(input, new FilterMap(input, termOf, selectResult, { keepsSize: true }));
  return new Sink(terms, end, SUM, addResult, 0);
}

function addResult(accumulator: number, result: unknown): number {
  if (typeof result === 'number') return accumulator + result;
  throw wrongType('sum', 'its callback to return numbers', result, 'Convert it with Number().');
}

function addNumber(accumulator: number, item: unknown): number {
  if (typeof item === 'number') return accumulator + item;
  throw wrongType('sum', 'numbers', item, 'Call .map(Number) first, or use reduce().');
}
