import { standardDialect } from '../support/busy.mjs';
import { count } from '../support/data.mjs';

// The standard helpers run one way, so reading from the back takes a copy.

export const dialect = {
  ...standardDialect,
  wrap: (xs) => xs.values(),
  reverse: (chain) => chain.toArray().reverse().values(),
};

export const workloads = {
  array: (xs) =>
    xs
      .values()
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  range: (n) =>
    count(n)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  typed: (xs) =>
    xs
      .values()
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  reversed: (xs) =>
    xs
      .values()
      .filter((x) => x % 3 === 0)
      .map((x) => x * 2)
      .toArray()
      .reverse(),
  findLast: (xs) =>
    xs
      .toReversed()
      .values()
      .map((x) => x * 2)
      .find((x) => x === 0),
  reduceRight: (xs) =>
    xs
      .toReversed()
      .values()
      .map((x) => x * 2)
      .reduce((a, b) => a + b, 0),
  forOf: (xs) => {
    let sum = 0;
    for (const x of xs
      .values()
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0))
      sum += x;
    return sum;
  },
  backLoop: (xs) => {
    let sum = 0;
    for (const x of xs
      .toReversed()
      .values()
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0))
      sum += x;
    return sum;
  },
  flatMap: (xs) =>
    xs
      .values()
      .flatMap((x) => [x, x + 1])
      .reduce((a, b) => a + b, 0),
  generator: (n) =>
    count(n)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  lastMatches: (xs) =>
    xs
      .toReversed()
      .values()
      .filter((x) => x % 3 === 0)
      .take(3)
      .toArray()
      .reverse(),
};
