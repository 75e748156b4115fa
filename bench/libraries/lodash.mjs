import _ from 'lodash';
import { standardDialect } from '../support/busy.mjs';
import { count } from '../support/data.mjs';

// takeRight filters everything. After slice(), reverse() is lazy and leaves the array alone.

export const dialect = {
  ...standardDialect,
  wrap: _,
  toArray: (chain) => chain.value(),
  pull: (chain) => standardDialect.pull(chain.value()),
};

export const workloads = {
  array: (xs) =>
    _(xs)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  range: (n) =>
    _(_.range(n))
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  typed: (xs) =>
    _(xs)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  reversed: (xs) =>
    _(xs)
      .filter((x) => x % 3 === 0)
      .map((x) => x * 2)
      .value()
      .reverse(),
  findLast: (xs) =>
    _(xs)
      .map((x) => x * 2)
      .findLast((x) => x === 0),
  reduceRight: (xs) =>
    _(xs)
      .map((x) => x * 2)
      .reduceRight((a, b) => a + b, 0),
  forOf: (xs) => {
    let sum = 0;
    for (const x of _(xs)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .value())
      sum += x;
    return sum;
  },
  backLoop: (xs) => {
    const all = _(xs)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .value();
    let sum = 0;
    for (let i = all.length - 1; i >= 0; i--) sum += all[i];
    return sum;
  },
  flatMap: (xs) =>
    _(xs)
      .flatMap((x) => [x, x + 1])
      .reduce((a, b) => a + b, 0),
  generator: (n) =>
    _([...count(n)])
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  lastMatches: (xs) =>
    _(xs)
      .slice()
      .reverse()
      .filter((x) => x % 3 === 0)
      .take(3)
      .value()
      .reverse(),
};
