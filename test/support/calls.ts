import { CAPABILITY_TABLE } from '../../src';

export const HELPERS = Object.keys(CAPABILITY_TABLE);

export const ITERATOR_ONLY = [
  'nextN',
  'nextLastN',
  'borrow',
  'tee',
  'splitAt',
  'unpack',
  'peekable',
];

export const WITH_CALLBACK = (
  'map filter flatMap tap takeWhile takeLastWhile dropWhile dropLastWhile forEach some every ' +
  'drain find findLast reduce reduceRight scan unique chunkBy chunkOn minBy maxBy findIndex findLastIndex'
).split(' ');

export const WITH_COUNT = 'take takeLast drop dropLast tee splitAt nextN nextLastN'.split(' ');

/** Arguments that `helper` accepts. */
export function goodArguments(helper) {
  if (/^(reduce|scan)/.test(helper)) return [(total) => total, 0];
  if (helper === 'chunkBy') return [() => false];
  if (helper === 'pipe') return [(held) => held.count()];
  if (WITH_CALLBACK.includes(helper)) return [(value) => [value]];
  if (WITH_COUNT.includes(helper)) return [2];
  if (/^(chunks|windows|stepBy|at|includes|slice|intersperse)/.test(helper)) return [2];
  return { unpack: [1, 1], zipWith: ['ab'] }[helper] ?? [];
}
