import { from, range } from 'deiter';
import { Range, Seq } from 'immutable';
import Lazy from 'lazy.js';
import _ from 'lodash';
import { count, upTo } from '../support/data.mjs';

// Each peer has its fastest spelling. lazy.js reads neither typed arrays nor iterables. To read
// everything backwards, a reversed copy beats the reverse() of lazy.js and Immutable, and is all
// that the built-in helpers have. After slice(), lodash's reverse() is lazy.

const ifThird = (x) => (x % 3 === 0 ? x : 0);

function sumByLoop(xs) {
  let sum = 0;
  for (let i = 0; i < xs.length; i++) sum += ifThird(xs[i] * 2);
  return sum;
}

function matchesFromBack(xs, most, factor) {
  const found = [];
  for (let i = xs.length - 1; i >= 0 && found.length < most; i--) {
    if (xs[i] % 3 === 0) found.push(xs[i] * factor);
  }
  return found;
}

export default {
  '`map`, `filter`, `reduce` over numbers': {
    input: upTo,
    deiter: (xs) =>
      from(xs)
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    lazy: (xs) =>
      Lazy(xs)
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    lodash: (xs) =>
      _(xs)
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    immutable: (xs) =>
      Seq(xs)
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    builtin: (xs) =>
      xs
        .values()
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    array: (xs) =>
      xs
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    loop: sumByLoop,
  },
  'the same over a range': {
    input: (length) => length,
    deiter: (n) =>
      range(0, n)
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    lazy: (n) =>
      Lazy.generate((i) => i, n)
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    lodash: (n) =>
      _(_.range(n))
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    immutable: (n) =>
      Range(0, n)
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    builtin: (n) =>
      count(n)
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    array: (n) =>
      upTo(n)
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    loop(n) {
      let sum = 0;
      for (let i = 0; i < n; i++) sum += ifThird(i * 2);
      return sum;
    },
  },
  'the same over a typed array': {
    input: (length) => Int32Array.from(upTo(length)),
    deiter: (xs) =>
      from(xs)
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    lazy: (xs) =>
      Lazy.generate((i) => xs[i], xs.length)
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    lodash: (xs) =>
      _(xs)
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    immutable: (xs) =>
      Seq.Indexed(xs)
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    builtin: (xs) =>
      xs
        .values()
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    array: (xs) =>
      xs
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    loop: sumByLoop,
  },
  'the same over a generator': {
    input: (length) => length,
    deiter: (n) =>
      from(count(n))
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    lazy: (n) =>
      Lazy([...count(n)])
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    lodash: (n) =>
      _([...count(n)])
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    immutable: (n) =>
      Seq(count(n))
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    builtin: (n) =>
      count(n)
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    array: (n) =>
      [...count(n)]
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
    loop(n) {
      let sum = 0;
      for (const x of count(n)) sum += ifThird(x * 2);
      return sum;
    },
  },
  '`filter`, `map`, `reverse`, `toArray`': {
    input: upTo,
    deiter: (xs) =>
      from(xs)
        .filter((x) => x % 3 === 0)
        .map((x) => x * 2)
        .reverse()
        .toArray(),
    lazy: (xs) =>
      Lazy(xs)
        .filter((x) => x % 3 === 0)
        .map((x) => x * 2)
        .toArray()
        .reverse(),
    lodash: (xs) =>
      _(xs)
        .filter((x) => x % 3 === 0)
        .map((x) => x * 2)
        .value()
        .reverse(),
    immutable: (xs) =>
      Seq(xs)
        .filter((x) => x % 3 === 0)
        .map((x) => x * 2)
        .toArray()
        .reverse(),
    builtin: (xs) =>
      xs
        .values()
        .filter((x) => x % 3 === 0)
        .map((x) => x * 2)
        .toArray()
        .reverse(),
    array: (xs) =>
      xs
        .filter((x) => x % 3 === 0)
        .map((x) => x * 2)
        .reverse(),
    loop: (xs) => matchesFromBack(xs, xs.length, 2),
  },
  '`map`, `findLast`': {
    input: upTo,
    deiter: (xs) =>
      from(xs)
        .map((x) => x * 2)
        .findLast((x) => x === 0),
    lazy: (xs) =>
      Lazy(xs.toReversed())
        .map((x) => x * 2)
        .find((x) => x === 0),
    lodash: (xs) =>
      _(xs)
        .map((x) => x * 2)
        .findLast((x) => x === 0),
    immutable: (xs) =>
      Seq(xs.toReversed())
        .map((x) => x * 2)
        .find((x) => x === 0),
    builtin: (xs) =>
      xs
        .toReversed()
        .values()
        .map((x) => x * 2)
        .find((x) => x === 0),
    array: (xs) => xs.map((x) => x * 2).findLast((x) => x === 0),
    loop(xs) {
      for (let i = xs.length - 1; i >= 0; i--) if (xs[i] * 2 === 0) return xs[i] * 2;
    },
  },
  '`map`, `reduceRight`': {
    input: upTo,
    deiter: (xs) =>
      from(xs)
        .map((x) => x * 2)
        .reduceRight((a, b) => a + b, 0),
    lazy: (xs) =>
      Lazy(xs.toReversed())
        .map((x) => x * 2)
        .reduce((a, b) => a + b, 0),
    lodash: (xs) =>
      _(xs)
        .map((x) => x * 2)
        .reduceRight((a, b) => a + b, 0),
    immutable: (xs) =>
      Seq(xs)
        .map((x) => x * 2)
        .reduceRight((a, b) => a + b, 0),
    builtin: (xs) =>
      xs
        .toReversed()
        .values()
        .map((x) => x * 2)
        .reduce((a, b) => a + b, 0),
    array: (xs) => xs.map((x) => x * 2).reduceRight((a, b) => a + b, 0),
    loop(xs) {
      let sum = 0;
      for (let i = xs.length - 1; i >= 0; i--) sum += xs[i] * 2;
      return sum;
    },
  },
  '`for…of` over `map`, `filter`': {
    input: upTo,
    deiter: (xs) => {
      let sum = 0;
      for (const x of from(xs)
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0))
        sum += x;
      return sum;
    },
    lazy: (xs) => {
      const items = Lazy(xs)
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .getIterator();
      let sum = 0;
      while (items.moveNext()) sum += items.current();
      return sum;
    },
    lodash: (xs) => {
      let sum = 0;
      for (const x of _(xs)
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .value())
        sum += x;
      return sum;
    },
    immutable: (xs) => {
      let sum = 0;
      for (const x of Seq(xs)
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0))
        sum += x;
      return sum;
    },
    builtin: (xs) => {
      let sum = 0;
      for (const x of xs
        .values()
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0))
        sum += x;
      return sum;
    },
    array: (xs) => {
      let sum = 0;
      for (const x of xs.map((x) => x * 2).filter((x) => x % 3 === 0)) sum += x;
      return sum;
    },
    loop: sumByLoop,
  },
  'a loop of `nextLast` over the same': {
    input: upTo,
    deiter: (xs) => {
      const items = from(xs)
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0);
      let sum = 0;
      for (let step; !(step = items.nextLast()).done;) sum += step.value;
      return sum;
    },
    lazy: (xs) => {
      const items = Lazy(xs.toReversed())
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .getIterator();
      let sum = 0;
      while (items.moveNext()) sum += items.current();
      return sum;
    },
    lodash: (xs) => {
      const all = _(xs)
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .value();
      let sum = 0;
      for (let i = all.length - 1; i >= 0; i--) sum += all[i];
      return sum;
    },
    immutable: (xs) => {
      let sum = 0;
      for (const x of Seq(xs.toReversed())
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0))
        sum += x;
      return sum;
    },
    builtin: (xs) => {
      let sum = 0;
      for (const x of xs
        .toReversed()
        .values()
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0))
        sum += x;
      return sum;
    },
    array: (xs) => {
      const all = xs.map((x) => x * 2).filter((x) => x % 3 === 0);
      let sum = 0;
      for (let i = all.length - 1; i >= 0; i--) sum += all[i];
      return sum;
    },
    loop(xs) {
      let sum = 0;
      for (let i = xs.length - 1; i >= 0; i--) sum += ifThird(xs[i] * 2);
      return sum;
    },
  },
  '`flatMap`, `reduce`': {
    input: upTo,
    deiter: (xs) =>
      from(xs)
        .flatMap((x) => [x, x + 1])
        .reduce((a, b) => a + b, 0),
    lazy: (xs) =>
      Lazy(xs)
        .map((x) => [x, x + 1])
        .flatten()
        .reduce((a, b) => a + b, 0),
    lodash: (xs) =>
      _(xs)
        .flatMap((x) => [x, x + 1])
        .reduce((a, b) => a + b, 0),
    immutable: (xs) =>
      Seq(xs)
        .flatMap((x) => [x, x + 1])
        .reduce((a, b) => a + b, 0),
    builtin: (xs) =>
      xs
        .values()
        .flatMap((x) => [x, x + 1])
        .reduce((a, b) => a + b, 0),
    array: (xs) => xs.flatMap((x) => [x, x + 1]).reduce((a, b) => a + b, 0),
    loop(xs) {
      let sum = 0;
      for (let i = 0; i < xs.length; i++) sum += xs[i] + (xs[i] + 1);
      return sum;
    },
  },
  'the last 3 matches': {
    input: upTo,
    deiter: (xs) =>
      from(xs)
        .filter((x) => x % 3 === 0)
        .takeLast(3)
        .toArray(),
    lazy: (xs) =>
      Lazy(xs)
        .reverse()
        .filter((x) => x % 3 === 0)
        .first(3)
        .toArray()
        .reverse(),
    lodash: (xs) =>
      _(xs)
        .slice()
        .reverse()
        .filter((x) => x % 3 === 0)
        .take(3)
        .value()
        .reverse(),
    immutable: (xs) =>
      Seq(xs)
        .reverse()
        .filter((x) => x % 3 === 0)
        .take(3)
        .toArray()
        .reverse(),
    builtin: (xs) =>
      xs
        .toReversed()
        .values()
        .filter((x) => x % 3 === 0)
        .take(3)
        .toArray()
        .reverse(),
    array: (xs) => xs.filter((x) => x % 3 === 0).slice(-3),
    loop: (xs) => matchesFromBack(xs, 3, 1).reverse(),
  },
};
