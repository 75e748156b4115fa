import * as fn from 'deiter/fn';
import { from } from 'deiter/no-eval';
import * as R from 'remeda';
import { count, upTo } from '../support/data.mjs';

// The functions of deiter/fn, beside the methods without generated code and a library of their style.

const double = (x) => x * 2;
const isThird = (x) => x % 3 === 0;
const add = (total, x) => total + x;
const pairOf = (x) => [x, -x];

function sumOf(items) {
  let total = 0;
  for (const x of items) total += x;
  return total;
}

export default {
  '`map`, `filter`, `reduce`': {
    input: upTo,
    fn: (xs) => fn.pipe(xs, fn.map(double), fn.filter(isThird), fn.reduce(add, 0)),
    noEval: (xs) => from(xs).map(double).filter(isThird).reduce(add, 0),
    remeda: (xs) => R.pipe(xs, R.map(double), R.filter(isThird), R.reduce(add, 0)),
    builtin: (xs) => xs.values().map(double).filter(isThird).reduce(add, 0),
    array: (xs) => xs.map(double).filter(isThird).reduce(add, 0),
  },
  'the same, of a generator': {
    input: (length) => length,
    fn: (n) => fn.pipe(count(n), fn.map(double), fn.filter(isThird), fn.reduce(add, 0)),
    noEval: (n) => from(count(n)).map(double).filter(isThird).reduce(add, 0),
    remeda: (n) => R.pipe([...count(n)], R.map(double), R.filter(isThird), R.reduce(add, 0)),
    builtin: (n) => count(n).map(double).filter(isThird).reduce(add, 0),
    array: (n) => [...count(n)].map(double).filter(isThird).reduce(add, 0),
  },
  '`filter`, `map`, `toArray`': {
    input: upTo,
    fn: (xs) => fn.pipe(xs, fn.filter(isThird), fn.map(double), fn.toArray()),
    noEval: (xs) => from(xs).filter(isThird).map(double).toArray(),
    remeda: (xs) => R.pipe(xs, R.filter(isThird), R.map(double)),
    builtin: (xs) => xs.values().filter(isThird).map(double).toArray(),
    array: (xs) => xs.filter(isThird).map(double),
  },
  '`flatMap`, `drop`, `reduce`': {
    input: upTo,
    fn: (xs) => fn.pipe(xs, fn.flatMap(pairOf), fn.drop(3), fn.reduce(add, 0)),
    noEval: (xs) => from(xs).flatMap(pairOf).drop(3).reduce(add, 0),
    remeda: (xs) => R.pipe(xs, R.flatMap(pairOf), R.drop(3), R.reduce(add, 0)),
    builtin: (xs) => xs.values().flatMap(pairOf).drop(3).reduce(add, 0),
    array: (xs) => xs.flatMap(pairOf).slice(3).reduce(add, 0),
  },
  'a `for…of` loop over `map`, `filter`': {
    input: upTo,
    fn: (xs) => sumOf(fn.pipe(xs, fn.map(double), fn.filter(isThird))),
    noEval: (xs) => sumOf(from(xs).map(double).filter(isThird)),
    remeda: (xs) => sumOf(R.pipe(xs, R.map(double), R.filter(isThird))),
    builtin: (xs) => sumOf(xs.values().map(double).filter(isThird)),
    array: (xs) => sumOf(xs.map(double).filter(isThird)),
  },
};
