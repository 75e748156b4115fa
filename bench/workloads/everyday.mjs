import { concat, from, lines, rangeFrom, zip } from 'deiter';
import Lazy from 'lazy.js';
import _ from 'lodash';
import { logText, orders } from '../support/data.mjs';

const halves = (length) => [orders(length).slice(0, length / 2), orders(length).slice(length / 2)];
const twoLists = (length) => [orders(length), orders(length).map(({ id }) => id % 7)];

const byId = (length) => new Map(orders(length).map((order) => [order.id, order]));

const isFromOslo = (line) => line.includes('Oslo');

export default {
  'records: `filter`, `map`, `toArray`': {
    input: orders,
    deiter: (xs) =>
      from(xs)
        .filter((o) => o.isPaid)
        .map((o) => o.customer)
        .toArray(),
    lazy: (xs) =>
      Lazy(xs)
        .filter((o) => o.isPaid)
        .map((o) => o.customer)
        .toArray(),
    lodash: (xs) =>
      _(xs)
        .filter((o) => o.isPaid)
        .map((o) => o.customer)
        .value(),
    array: (xs) => xs.filter((o) => o.isPaid).map((o) => o.customer),
    loop(xs) {
      const names = [];
      for (const o of xs) if (o.isPaid) names.push(o.customer);
      return names;
    },
  },
  'with `takeLastWhile`': {
    input: orders,
    deiter: (xs) =>
      from(xs)
        .takeLastWhile((o) => o.time > 10)
        .filter((o) => o.isPaid)
        .map((o) => o.customer)
        .toArray(),
    lazy: (xs) =>
      Lazy(xs)
        .reverse()
        .takeWhile((o) => o.time > 10)
        .filter((o) => o.isPaid)
        .map((o) => o.customer)
        .toArray()
        .reverse(),
    lodash: (xs) =>
      _(xs)
        .takeRightWhile((o) => o.time > 10)
        .filter((o) => o.isPaid)
        .map((o) => o.customer)
        .value(),
    array: (xs) =>
      xs
        .slice(xs.findLastIndex((o) => !(o.time > 10)) + 1)
        .filter((o) => o.isPaid)
        .map((o) => o.customer),
    loop(xs) {
      const names = [];
      for (let i = xs.length - 1; i >= 0 && xs[i].time > 10; i--) {
        if (xs[i].isPaid) names.push(xs[i].customer);
      }
      return names.reverse();
    },
  },
  'with `drop` and `takeWhile` in the middle': {
    input: orders,
    deiter: (xs) =>
      from(xs)
        .filter((o) => o.isPaid)
        .drop(2)
        .takeWhile((o) => o.price < 999)
        .map((o) => o.price)
        .reduce((a, b) => a + b, 0),
    lazy: (xs) =>
      Lazy(xs)
        .filter((o) => o.isPaid)
        .rest(2)
        .takeWhile((o) => o.price < 999)
        .map((o) => o.price)
        .reduce((a, b) => a + b, 0),
    lodash: (xs) =>
      _(xs)
        .filter((o) => o.isPaid)
        .drop(2)
        .takeWhile((o) => o.price < 999)
        .map((o) => o.price)
        .reduce((a, b) => a + b, 0),
    array(xs) {
      const rest = xs.filter((o) => o.isPaid).slice(2);
      const stop = rest.findIndex((o) => !(o.price < 999));
      return (stop < 0 ? rest : rest.slice(0, stop)).map((o) => o.price).reduce((a, b) => a + b, 0);
    },
    loop(xs) {
      let [sum, seen] = [0, 0];
      for (const o of xs) {
        if (!o.isPaid || seen++ < 2) continue;
        if (!(o.price < 999)) break;
        sum += o.price;
      }
      return sum;
    },
  },
  'over `concat`, reversed': {
    input: halves,
    deiter: ([a, b]) =>
      concat(a, b)
        .reverse()
        .filter((o) => o.isPaid)
        .map((o) => o.customer)
        .toArray(),
    lazy: ([a, b]) =>
      Lazy(a)
        .concat(b)
        .reverse()
        .filter((o) => o.isPaid)
        .map((o) => o.customer)
        .toArray(),
    lodash: ([a, b]) =>
      _(a.concat(b).reverse())
        .filter((o) => o.isPaid)
        .map((o) => o.customer)
        .value(),
    array: ([a, b]) =>
      a
        .concat(b)
        .reverse()
        .filter((o) => o.isPaid)
        .map((o) => o.customer),
    loop([a, b]) {
      const names = [];
      for (const xs of [b, a]) {
        for (let i = xs.length - 1; i >= 0; i--) if (xs[i].isPaid) names.push(xs[i].customer);
      }
      return names;
    },
  },
  "`flatMap` of a record's array": {
    input: orders,
    deiter: (xs) =>
      from(xs)
        .flatMap((o) => o.tags)
        .filter((tag) => tag !== 'gift')
        .count(),
    lazy: (xs) =>
      Lazy(xs)
        .map((o) => o.tags)
        .flatten()
        .filter((tag) => tag !== 'gift')
        .size(),
    lodash: (xs) =>
      _(xs)
        .flatMap((o) => o.tags)
        .filter((tag) => tag !== 'gift')
        .size(),
    array: (xs) => xs.flatMap((o) => o.tags).filter((tag) => tag !== 'gift').length,
    loop(xs) {
      let found = 0;
      for (const o of xs) for (const tag of o.tags) if (tag !== 'gift') found++;
      return found;
    },
  },
  '`zip` of two arrays': {
    input: twoLists,
    deiter: ([a, b]) =>
      zip([a, b])
        .map((pair) => pair[0].price * pair[1])
        .reduce((x, y) => x + y, 0),
    lazy: ([a, b]) =>
      Lazy(a)
        .zip(b)
        .map((pair) => pair[0].price * pair[1])
        .reduce((x, y) => x + y, 0),
    lodash: ([a, b]) =>
      _(a)
        .zip(b)
        .map((pair) => pair[0].price * pair[1])
        .reduce((x, y) => x + y, 0),
    array: ([a, b]) => a.map((o, i) => o.price * b[i]).reduce((x, y) => x + y, 0),
    loop([a, b]) {
      let sum = 0;
      for (let i = 0; i < a.length; i++) sum += a[i].price * b[i];
      return sum;
    },
  },
  '`chunks(8)`': {
    input: orders,
    deiter: (xs) =>
      from(xs)
        .chunks(8)
        .map((page) => page[0].id + page.length)
        .toArray(),
    lazy: (xs) =>
      Lazy(xs)
        .chunk(8)
        .map((page) => page[0].id + page.length)
        .toArray(),
    lodash: (xs) => _.chunk(xs, 8).map((page) => page[0].id + page.length),
    loop(xs) {
      const marks = [];
      for (let i = 0; i < xs.length; i += 8) {
        const page = xs.slice(i, i + 8);
        marks.push(page[0].id + page.length);
      }
      return marks;
    },
  },
  '`lines(text)`, against splitting it': {
    input: logText,
    deiter: (text) => lines(text).filter(isFromOslo).count(),
    lazy: (text) => Lazy(text.split('\n')).filter(isFromOslo).size(),
    lodash: (text) => _.filter(text.split('\n'), isFromOslo).length,
    array: (text) => text.split('\n').filter(isFromOslo).length,
    loop(text) {
      let found = 0;
      for (let start = 0, stop; (stop = text.indexOf('\n', start)) >= 0; start = stop + 1) {
        if (isFromOslo(text.slice(start, stop))) found++;
      }
      return found;
    },
  },
  'the same, backwards': {
    input: logText,
    deiter: (text) => lines(text).reverse().filter(isFromOslo).count(),
    lazy: (text) => Lazy(text.split('\n').reverse()).filter(isFromOslo).size(),
    lodash: (text) => _.filter(text.split('\n').reverse(), isFromOslo).length,
    array: (text) => text.split('\n').reverse().filter(isFromOslo).length,
  },
  'the characters of a string': {
    input: (length) => logText(length).slice(0, length),
    deiter: (text) =>
      from(text)
        .filter((c) => c === ' ')
        .count(),
    lazy: (text) =>
      Lazy([...text])
        .filter((c) => c === ' ')
        .size(),
    lodash: (text) => _.filter([...text], (c) => c === ' ').length,
    array: (text) => [...text].filter((c) => c === ' ').length,
    loop(text) {
      let found = 0;
      for (const c of text) if (c === ' ') found++;
      return found;
    },
  },
  '`rangeFrom`, `map`, `take`': {
    input: (length) => length,
    deiter: (n) =>
      rangeFrom(0)
        .map((x) => x * 3)
        .take(n)
        .reduce((a, b) => a ^ b, 0),
    lazy: (n) =>
      Lazy.generate((i) => i)
        .map((x) => x * 3)
        .first(n)
        .reduce((a, b) => a ^ b, 0),
    lodash: (n) =>
      _(_.range(n))
        .map((x) => x * 3)
        .reduce((a, b) => a ^ b, 0),
    loop(n) {
      let mixed = 0;
      for (let i = 0; i < n; i++) mixed ^= i * 3;
      return mixed;
    },
  },
  "a Map's values, against spreading them": {
    input: byId,
    deiter: (map) =>
      from(map.values())
        .filter((o) => o.isPaid)
        .map((o) => o.customer)
        .toArray(),
    lazy: (map) =>
      Lazy([...map.values()])
        .filter((o) => o.isPaid)
        .map((o) => o.customer)
        .toArray(),
    lodash: (map) =>
      _([...map.values()])
        .filter((o) => o.isPaid)
        .map((o) => o.customer)
        .value(),
    array: (map) => [...map.values()].filter((o) => o.isPaid).map((o) => o.customer),
  },
  '`filter`, and half the length by `slice(-n)`': {
    input: orders,
    deiter: (xs) =>
      from(xs)
        .filter((o) => o.isPaid)
        .slice(-xs.length / 2)
        .toArray(),
    lazy: (xs) =>
      Lazy(xs)
        .filter((o) => o.isPaid)
        .last(xs.length / 2)
        .toArray(),
    lodash: (xs) =>
      _(xs)
        .filter((o) => o.isPaid)
        .takeRight(xs.length / 2)
        .value(),
    array: (xs) => xs.filter((o) => o.isPaid).slice(-xs.length / 2),
  },
  '`windows(2)`, `map`, `toArray`': {
    input: orders,
    deiter: (xs) =>
      from(xs)
        .windows(2)
        .map((pair) => pair[1].time - pair[0].time)
        .toArray(),
    lazy: (xs) =>
      Lazy(xs)
        .consecutive(2)
        .map((pair) => pair[1].time - pair[0].time)
        .toArray(),
  },
  '`filter`, `map`, `join`': {
    input: orders,
    deiter: (xs) =>
      from(xs)
        .filter((o) => o.isPaid)
        .map((o) => o.city)
        .join(),
    lazy: (xs) =>
      Lazy(xs)
        .filter((o) => o.isPaid)
        .map((o) => o.city)
        .join(','),
    lodash: (xs) =>
      _(xs)
        .filter((o) => o.isPaid)
        .map((o) => o.city)
        .join(),
    array: (xs) =>
      xs
        .filter((o) => o.isPaid)
        .map((o) => o.city)
        .join(),
  },
  '`filter`, `maxBy`': {
    input: orders,
    deiter: (xs) =>
      from(xs)
        .filter((o) => o.isPaid)
        .maxBy((o) => o.price),
    lazy: (xs) =>
      Lazy(xs)
        .filter((o) => o.isPaid)
        .max((o) => o.price),
    lodash: (xs) =>
      _(xs)
        .filter((o) => o.isPaid)
        .maxBy((o) => o.price),
  },
};
