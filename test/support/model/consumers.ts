import { MODEL, passes, reversed, weigh } from './adapters';
import { B, DONE, F } from '../sources';

// Consumers, told as `adapters.ts` tells the lazy helpers. `n` varies their arguments.

const everything = (items, n, { capability }) => (capability === B ? [0, Infinity] : [Infinity, 0]);
const append = (all, value) => [...all, value];
const matches = (n) => (value) => !passes(n)(value);
const keyOf = (n) => (value) => (weigh(value) % 5 === n ? NaN : weigh(value) % 3);
const searched = (items, n) => items.findIndex(matches(n)) + 1 || Infinity;

const plain = (name, result, demand) => ({ apply: (iterator) => iterator[name](), result, demand });

const withCallback = (name, callback, result, demand) => ({
  apply: (iterator, n, wrap) => iterator[name](wrap(callback(n))),
  result,
  demand,
});

const search = (name, demand) =>
  withCallback(name, matches, (items, n) => items[name](matches(n)), demand);

function best(name, pick) {
  const result = (items, n) => {
    const keys = items.map(keyOf(n));
    return items[Math.max(keys.indexOf(pick(...keys.filter((key) => !Number.isNaN(key)))), 0)];
  };
  return withCallback(name, keyOf, result, everything);
}

const fold = (name, result, demand) => ({
  apply: (iterator, n, wrap) => iterator[name](wrap(append), []),
  result,
  demand,
});

const INDEXES = [0, 2, -1, -3, 9];

export const CONSUMERS = {
  return: plain(
    'return',
    () => DONE,
    () => [0, 0],
  ),
  toArray: plain('toArray', (items) => items, everything),
  count: plain('count', (items) => items.length, everything),
  first: plain(
    'first',
    (items) => items[0],
    () => [1, 0],
  ),
  last: plain(
    'last',
    (items) => items.at(-1),
    () => [0, 1],
  ),
  reduce: fold(
    'reduce',
    (items) => items,
    () => [Infinity, 0],
  ),
  reduceRight: fold('reduceRight', reversed, () => [0, Infinity]),
  find: search('find', (items, n) => [searched(items, n), 0]),
  findIndex: search('findIndex', (items, n) => [searched(items, n), 0]),
  findLast: search('findLast', (items, n) => [0, searched(reversed(items), n)]),
  findLastIndex: search('findLastIndex', (items, n, { size }) => [
    0,
    size === undefined ? Infinity : searched(reversed(items), n),
  ]),
  minBy: best('minBy', Math.min),
  maxBy: best('maxBy', Math.max),
  sum: {
    apply: (iterator) => iterator.map(weigh).sum(),
    result: (items) => items.reduce((total, value) => total + weigh(value), 0),
    demand: everything,
  },
  at: {
    apply: (iterator, n) => iterator.at(INDEXES[n]),
    result: (items, n) => items.at(INDEXES[n]),
    demand(items, n, before) {
      const start = INDEXES[n];
      const readsBack = before.capability === B || (start < 0 && before.capability !== F);
      const bounds = { start, end: start + 1 || undefined };
      return MODEL.slice.demand(readsBack ? [0, 1] : [1, 0], items, bounds, before);
    },
  },
};
