import { B, F } from '../sources';
import { ADAPTERS, passes, reversed, weigh } from './adapters';

// Every helper that gives a value. `result` is what it makes of an array, and `demand` is as for the
// lazy helpers. One with no `result` is left out of the model, and has tests of its own.

const everything = (items, n, { capability }) => (capability === B ? [0, Infinity] : [Infinity, 0]);
const append = (all, value) => [...all, value];
const matches = (n) => (value) => !passes(n)(value);
const keyOf = (n) => (value) => (weigh(value) % 5 === n ? NaN : weigh(value) % 3);
const searched = (items, n) => items.findIndex(matches(n)) + 1 || Infinity;

const CALLBACK = [(value) => [value]];

const search = (name) => ({
  args: CALLBACK,
  vary: ({ n }) => [matches(n)],
  result: (items, n) => items[name](matches(n)),
});

const best = (pick) => ({
  row: '✓✓✓',
  args: CALLBACK,
  vary: ({ n }) => [keyOf(n)],
  result(items, n) {
    const keys = items.map(keyOf(n));
    return items[Math.max(keys.indexOf(pick(...keys.filter((key) => !Number.isNaN(key)))), 0)];
  },
  demand: everything,
});

const FOLD = { args: [(total) => total, 0], vary: () => [append, []] };
const PAGE = { args: [2], vary: ({ n }) => [n], takesCount: true, isIteratorOnly: true };

const INDEXES = [0, 2, -1, -3, 9];

export const CONSUMERS = {
  toArray: { row: '✓✓✓', args: [], result: (items) => items, demand: everything },
  count: { row: '✓✓✓', args: [], result: (items) => items.length, demand: everything },
  first: { row: '✓✓✗', args: [], result: (items) => items[0], demand: () => [1, 0] },
  last: { row: '✓✗✓', args: [], result: (items) => items.at(-1), demand: () => [0, 1] },
  reduce: { row: '✓✓✗', ...FOLD, result: (items) => items, demand: () => [Infinity, 0] },
  reduceRight: { row: '✓✗✓', ...FOLD, result: reversed, demand: () => [0, Infinity] },
  find: { row: '✓✓✗', ...search('find'), demand: (items, n) => [searched(items, n), 0] },
  findIndex: { row: '✓✓✗', ...search('findIndex'), demand: (items, n) => [searched(items, n), 0] },
  findLast: {
    row: '✓✗✓',
    ...search('findLast'),
    demand: (items, n) => [0, searched(reversed(items), n)],
  },
  findLastIndex: {
    row: '✓✗✓',
    ...search('findLastIndex'),
    demand: (items, n, { size }) => [
      0,
      size === undefined ? Infinity : searched(reversed(items), n),
    ],
  },
  minBy: best(Math.min),
  maxBy: best(Math.max),
  sum: {
    row: '✓✓✓',
    args: [],
    vary: () => [weigh],
    result: (items) => items.reduce((total, value) => total + weigh(value), 0),
    demand: everything,
  },
  at: {
    row: '✓✓✓',
    args: [2],
    vary: ({ n }) => [INDEXES[n]],
    result: (items, n) => items.at(INDEXES[n]),
    demand(items, n, before) {
      const start = INDEXES[n];
      const readsBack = before.capability === B || (start < 0 && before.capability !== F);
      const bounds = { start, end: start + 1 || undefined };
      return ADAPTERS.slice.demand(readsBack ? [0, 1] : [1, 0], items, bounds, before);
    },
  },
  join: { row: '✓✓✓', args: [], vary: ({ n }) => [n] },
  forEach: { row: '✓✓✓', args: CALLBACK },
  some: { row: '✓✓✓', args: CALLBACK, vary: ({ n }) => [matches(n)] },
  every: { row: '✓✓✓', args: CALLBACK, vary: ({ n }) => [passes(n)] },
  includes: { row: '✓✓✓', args: [2], vary: ({ n }) => [n] },
  drain: { row: '✓✓✓', args: CALLBACK },
  pipe: { row: '✓✓✓', args: [(held) => held.count()] },
  nextN: { row: '✓✓✗', ...PAGE },
  nextLastN: { row: '✓✗✓', ...PAGE },
  unpack: { row: '✓✗✗', args: [1, 1], vary: ({ n }) => [n, 1], isIteratorOnly: true },
};
