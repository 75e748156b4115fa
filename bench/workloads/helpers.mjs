import { from, merge } from 'deiter';
import Lazy from 'lazy.js';
import _ from 'lodash';
import { orders, upTo } from '../support/data.mjs';

// One helper each, beside the peers' best idiom for the same job. Where a peer has no such helper,
// that is its own functions around a little state.

const byTime = (a, b) => a.time - b.time;
const dealt = (ways) => (length) =>
  upTo(ways).map((way) => orders(length).filter(({ id }) => id % ways === way));

function addToRuns(runs, o) {
  const run = runs[runs.length - 1];
  if (run && run[run.length - 1].city === o.city) run.push(o);
  else runs.push([o]);
  return runs;
}

const runningTotal = () => {
  let total = 0;
  return (o) => (total += o.price);
};

const merging = (ways) => ({
  input: dealt(ways),
  deiter: (lists) =>
    merge(lists, byTime)
      .map((o) => o.id)
      .toArray(),
  lazy: (lists) =>
    Lazy([].concat(...lists))
      .sort(byTime)
      .map((o) => o.id)
      .toArray(),
  lodash: (lists) => _.map(_.flatten(lists).sort(byTime), (o) => o.id),
  array: (lists) =>
    []
      .concat(...lists)
      .sort(byTime)
      .map((o) => o.id),
});

export default {
  '`entries`, reversed': {
    input: orders,
    deiter: (xs) => from(xs).entries().reverse().toArray(),
    lazy: (xs) =>
      Lazy(xs)
        .map((o, i) => [i, o])
        .toArray()
        .reverse(),
    lodash: (xs) => _.map(xs, (o, i) => [i, o]).reverse(),
    array: (xs) => xs.map((o, i) => [i, o]).reverse(),
  },
  '`stepBy(3)`': {
    input: orders,
    deiter: (xs) => from(xs).stepBy(3).toArray(),
    lazy: (xs) =>
      Lazy(xs)
        .filter((o, i) => i % 3 === 0)
        .toArray(),
    lodash: (xs) => _.filter(xs, (o, i) => i % 3 === 0),
    array: (xs) => xs.filter((o, i) => i % 3 === 0),
  },
  '`zipWith`': {
    input: (length) => [orders(length), upTo(length)],
    deiter: ([a, b]) =>
      from(a)
        .zipWith(b, (o, n) => o.price * n)
        .toArray(),
    lazy: ([a, b]) =>
      Lazy(a)
        .map((o, i) => o.price * b[i])
        .toArray(),
    lodash: ([a, b]) => _.map(a, (o, i) => o.price * b[i]),
    array: ([a, b]) => a.map((o, i) => o.price * b[i]),
  },
  '`chunkBy`': {
    input: orders,
    deiter: (xs) =>
      from(xs)
        .chunkBy((a, b) => a.city === b.city)
        .toArray(),
    lazy: (xs) => Lazy(xs).reduce(addToRuns, []),
    lodash: (xs) => _.reduce(xs, addToRuns, []),
    array: (xs) => xs.reduce(addToRuns, []),
  },
  '`chunksLast(2)`': {
    input: orders,
    deiter: (xs) => from(xs).chunksLast(2).toArray(),
    lazy: (xs) =>
      Lazy(xs.toReversed())
        .chunk(2)
        .map((page) => page.reverse())
        .toArray()
        .reverse(),
    lodash: (xs) =>
      _.chunk(xs.toReversed(), 2)
        .map((page) => page.reverse())
        .reverse(),
  },
  '`windowsLast(3)`': {
    input: orders,
    deiter: (xs) =>
      from(xs)
        .windowsLast(3)
        .filter((w) => w[1].isPaid)
        .count(),
    lazy: (xs) =>
      Lazy(xs)
        .consecutive(3)
        .filter((w) => w[1].isPaid)
        .size(),
    lodash: (xs) =>
      _.filter(
        _.times(xs.length - 2, (i) => xs.slice(i, i + 3)),
        (w) => w[1].isPaid,
      ).length,
  },
  '`flat`': {
    input: (length) => orders(length).map((o) => o.tags),
    deiter: (lists) => from(lists).flat().toArray(),
    lazy: (lists) => Lazy(lists).flatten().toArray(),
    lodash: (lists) => _.flatten(lists),
    array: (lists) => lists.flat(),
  },
  '`intersperse`': {
    input: orders,
    deiter: (xs) => from(xs).intersperse(null).toArray(),
    lazy: (xs) =>
      Lazy(xs)
        .map((o) => [null, o])
        .flatten()
        .rest(1)
        .toArray(),
    lodash: (xs) => _.flatMap(xs, (o) => [null, o]).slice(1),
    array: (xs) => xs.flatMap((o) => [null, o]).slice(1),
  },
  '`scan`': {
    input: orders,
    deiter: (xs) =>
      from(xs)
        .scan((total, o) => total + o.price, 0)
        .toArray(),
    lazy: (xs) => Lazy(xs).map(runningTotal()).toArray(),
    lodash: (xs) => _.map(xs, runningTotal()),
    array: (xs) => xs.map(runningTotal()),
  },
  '`unique`': {
    input: orders,
    deiter: (xs) =>
      from(xs)
        .unique((o) => o.customer)
        .toArray(),
    lazy: (xs) =>
      Lazy(xs)
        .uniq((o) => o.customer)
        .toArray(),
    lodash: (xs) => _.uniqBy(xs, (o) => o.customer),
  },
  '`peekable`': {
    input: orders,
    deiter(xs) {
      let rises = 0;
      const items = from(xs).peekable();
      for (const o of items) if (items.peek()?.price > o.price) rises++;
      return rises;
    },
    lazy: (xs) =>
      Lazy(xs)
        .consecutive(2)
        .filter((w) => w[1].price > w[0].price)
        .size(),
    lodash: (xs) => _.filter(xs, (o, i) => xs[i + 1]?.price > o.price).length,
  },
  '`filter`, `at`': {
    input: orders,
    deiter: (xs) =>
      from(xs)
        .filter((o) => o.isPaid)
        .at(xs.length / 2),
    lazy: (xs) =>
      Lazy(xs)
        .filter((o) => o.isPaid)
        .get(xs.length / 2),
    lodash: (xs) =>
      _(xs)
        .filter((o) => o.isPaid)
        .drop(xs.length / 2)
        .head(),
    array: (xs) => xs.filter((o) => o.isPaid).at(xs.length / 2),
  },
  '`findIndex`': {
    input: orders,
    deiter: (xs) => from(xs).findIndex((o) => o.price > 999),
    lazy: (xs) =>
      Lazy(xs)
        .map((o) => o.price > 999)
        .indexOf(true),
    lodash: (xs) => _.findIndex(xs, (o) => o.price > 999),
    array: (xs) => xs.findIndex((o) => o.price > 999),
  },
  '`findLastIndex`': {
    input: orders,
    deiter: (xs) => from(xs).findLastIndex((o) => o.id === 0),
    lodash: (xs) => _.findLastIndex(xs, (o) => o.id === 0),
    array: (xs) => xs.findLastIndex((o) => o.id === 0),
  },
  '`map`, `sum`': {
    input: orders,
    deiter: (xs) =>
      from(xs)
        .map((o) => o.price)
        .sum(),
    lazy: (xs) => Lazy(xs).sum((o) => o.price),
    lodash: (xs) => _.sumBy(xs, (o) => o.price),
    array: (xs) => xs.reduce((total, o) => total + o.price, 0),
  },
  '`maxBy`': {
    input: orders,
    deiter: (xs) => from(xs).maxBy((o) => o.price).price,
    lazy: (xs) => Lazy(xs).max((o) => o.price).price,
    lodash: (xs) => _.maxBy(xs, (o) => o.price).price,
    array: (xs) => xs.reduce((best, o) => (o.price > best.price ? o : best)).price,
  },
  '`merge` of 2': merging(2),
  '`merge` of 10': merging(10),
};
