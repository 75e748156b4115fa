import Lazy from 'lazy.js';
import { standardDialect } from '../support/busy.mjs';
import { count } from '../support/data.mjs';

// lazy.js reads neither typed arrays nor iterables, and its pull interface is getIterator().
// To read everything backwards, a reversed copy is faster than its own reverse().

export const dialect = {
  ...standardDialect,
  wrap: Lazy,
  take: (chain, n) => chain.first(n),
  drop: (chain, n) => chain.rest(n),
  flatMap: (chain, fn) => chain.map(fn).flatten(),
  pull(chain) {
    let last;
    for (const items = chain.getIterator(); items.moveNext();) last = items.current();
    return last;
  },
};

export const workloads = {
  array: (xs) =>
    Lazy(xs)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  range: (n) =>
    Lazy.generate((i) => i, n)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  typed: (xs) =>
    Lazy.generate((i) => xs[i], xs.length)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  reversed: (xs) =>
    Lazy(xs)
      .filter((x) => x % 3 === 0)
      .map((x) => x * 2)
      .toArray()
      .reverse(),
  findLast: (xs) =>
    Lazy(xs.toReversed())
      .map((x) => x * 2)
      .find((x) => x === 0),
  reduceRight: (xs) =>
    Lazy(xs.toReversed())
      .map((x) => x * 2)
      .reduce((a, b) => a + b, 0),
  forOf: (xs) => {
    const items = Lazy(xs)
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .getIterator();
    let sum = 0;
    while (items.moveNext()) sum += items.current();
    return sum;
  },
  backLoop: (xs) => {
    const items = Lazy(xs.toReversed())
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .getIterator();
    let sum = 0;
    while (items.moveNext()) sum += items.current();
    return sum;
  },
  flatMap: (xs) =>
    Lazy(xs)
      .map((x) => [x, x + 1])
      .flatten()
      .reduce((a, b) => a + b, 0),
  generator: (n) =>
    Lazy([...count(n)])
      .map((x) => x * 2)
      .filter((x) => x % 3 === 0)
      .reduce((a, b) => a + b, 0),
  lastMatches: (xs) =>
    Lazy(xs)
      .reverse()
      .filter((x) => x % 3 === 0)
      .first(3)
      .toArray()
      .reverse(),
};
