import { CAPABILITY_TABLE } from '../../src';

export const HELPERS = Object.keys(CAPABILITY_TABLE);

export const ITERATOR_ONLY = ['nextN', 'nextLastN', 'borrow', 'tee', 'splitAt', 'unpack'];

export const WITH_CALLBACK = (
  'map filter flatMap tap takeWhile takeLastWhile dropWhile dropLastWhile forEach some every ' +
  'drain find findLast reduce reduceRight'
).split(' ');

export const WITH_COUNT = 'take takeLast drop dropLast tee splitAt nextN nextLastN'.split(' ');

/** Arguments that `helper` accepts. */
export function goodArguments(helper) {
  if (helper.startsWith('reduce')) return [(total) => total, 0];
  if (WITH_CALLBACK.includes(helper)) return [(value) => [value]];
  if (WITH_COUNT.includes(helper)) return [2];
  return { chunks: [2], windows: [2], unpack: [1, 1], includes: [1], slice: [1] }[helper] ?? [];
}
