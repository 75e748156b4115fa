import { from, range } from 'deiter';
import { standardDialect } from '../support/busy.mjs';
import { count } from '../support/data.mjs';

export const dialect = {
  ...standardDialect,
  wrap: from,
};

export const workloads = {
  array: (xs) =>
    from(xs)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  range: (n) =>
    range(0, n)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  typed: (xs) =>
    from(xs)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  reversed: (xs) =>
    from(xs)
      .filter((x) => x % 3 === 0)
      .map((x) => x * 2)
      .reverse()
      .toArray(),
  findLast: (xs) =>
    from(xs)
      .map((x) => x * 2)
      .findLast((x) => x === 0),
  reduceRight: (xs) =>
    from(xs)
      .map((x) => x * 2)
      .reduceRight((a, b) => a + b, 0),
  forOf: (xs) => {
    let sum = 0;
    for (const x of from(xs)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0))
      sum += x;
    return sum;
  },
  backLoop: (xs) => {
    const items = from(xs)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0);
    let sum = 0;
    for (let step; !(step = items.nextLast()).done;) sum += step.value;
    return sum;
  },
  flatMap: (xs) =>
    from(xs)
      .flatMap((x) => [x, x + 1])
      .reduce((a, b) => a + b, 0),
  generator: (n) =>
    from(count(n))
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  lastMatches: (xs) =>
    from(xs)
      .filter((x) => x % 3 === 0)
      .takeLast(3)
      .toArray(),
};
