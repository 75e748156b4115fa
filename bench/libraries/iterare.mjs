import { iterate } from 'iterare';
import { standardDialect } from '../support/busy.mjs';
import { count } from '../support/data.mjs';

// It runs one way, so reading from the back takes a copy.

export const dialect = {
  ...standardDialect,
  wrap: iterate,
  reverse: (chain) => iterate(chain.toArray().reverse()),
  flatMap: (chain, fn) => chain.map(fn).flatten(),
};

export const workloads = {
  array: (xs) =>
    iterate(xs)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  range: (n) =>
    iterate(count(n))
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  typed: (xs) =>
    iterate(xs)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  reversed: (xs) =>
    iterate(xs)
      .filter((x) => x % 3 === 0)
      .map((x) => x * 2)
      .toArray()
      .reverse(),
  findLast: (xs) =>
    iterate(xs.toReversed())
      .map((x) => x * 2)
      .find((x) => x === 0),
  reduceRight: (xs) =>
    iterate(xs.toReversed())
      .map((x) => x * 2)
      .reduce((a, b) => a + b, 0),
  forOf: (xs) => {
    let sum = 0;
    for (const x of iterate(xs)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0))
      sum += x;
    return sum;
  },
  backLoop: (xs) => {
    let sum = 0;
    for (const x of iterate(xs.toReversed())
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0))
      sum += x;
    return sum;
  },
  flatMap: (xs) =>
    iterate(xs)
      .map((x) => [x, x + 1])
      .flatten()
      .reduce((a, b) => a + b, 0),
  generator: (n) =>
    iterate(count(n))
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  lastMatches: (xs) =>
    iterate(xs.toReversed())
      .filter((x) => x % 3 === 0)
      .take(3)
      .toArray()
      .reverse(),
};
