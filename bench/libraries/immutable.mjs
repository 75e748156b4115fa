import { Range, Seq } from 'immutable';
import { standardDialect } from '../support/busy.mjs';
import { count } from '../support/data.mjs';

// To read everything backwards, a reversed copy is faster than its own reverse().

export const dialect = {
  ...standardDialect,
  wrap: Seq,
  drop: (chain, n) => chain.skip(n),
};

export const workloads = {
  array: (xs) =>
    Seq(xs)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  range: (n) =>
    Range(0, n)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  typed: (xs) =>
    Seq.Indexed(xs)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  reversed: (xs) =>
    Seq(xs)
      .filter((x) => x % 3 === 0)
      .map((x) => x * 2)
      .toArray()
      .reverse(),
  findLast: (xs) =>
    Seq(xs.toReversed())
      .map((x) => x * 2)
      .find((x) => x === 0),
  reduceRight: (xs) =>
    Seq(xs)
      .map((x) => x * 2)
      .reduceRight((a, b) => a + b, 0),
  forOf: (xs) => {
    let sum = 0;
    for (const x of Seq(xs)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0))
      sum += x;
    return sum;
  },
  backLoop: (xs) => {
    let sum = 0;
    for (const x of Seq(xs.toReversed())
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0))
      sum += x;
    return sum;
  },
  flatMap: (xs) =>
    Seq(xs)
      .flatMap((x) => [x, x + 1])
      .reduce((a, b) => a + b, 0),
  generator: (n) =>
    Seq(count(n))
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  lastMatches: (xs) =>
    Seq(xs)
      .reverse()
      .filter((x) => x % 3 === 0)
      .take(3)
      .toArray()
      .reverse(),
};
