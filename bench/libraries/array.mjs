import { standardDialect } from '../support/busy.mjs';
import { count, upTo } from '../support/data.mjs';

export const dialect = {
  ...standardDialect,
  wrap: (xs) => xs,
  toArray: (xs) => xs,
  take: (xs, n) => xs.slice(0, n),
  drop: (xs, n) => xs.slice(n),
};

export const workloads = {
  array: (xs) =>
    xs
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  range: (n) =>
    upTo(n)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  typed: (xs) =>
    xs
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  reversed: (xs) =>
    xs
      .filter((x) => x % 3 === 0)
      .map((x) => x * 2)
      .reverse(),
  findLast: (xs) => xs.map((x) => x * 2).findLast((x) => x === 0),
  reduceRight: (xs) => xs.map((x) => x * 2).reduceRight((a, b) => a + b, 0),
  forOf: (xs) => {
    let sum = 0;
    for (const x of xs.map((x) => x * 2).filter((x) => x % 3 === 0)) sum += x;
    return sum;
  },
  backLoop: (xs) => {
    const all = xs.map((x) => x * 2).filter((x) => x % 3 === 0);
    let sum = 0;
    for (let i = all.length - 1; i >= 0; i--) sum += all[i];
    return sum;
  },
  flatMap: (xs) => xs.flatMap((x) => [x, x + 1]).reduce((a, b) => a + b, 0),
  generator: (n) =>
    [...count(n)]
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  lastMatches: (xs) => xs.filter((x) => x % 3 === 0).slice(-3),
};
