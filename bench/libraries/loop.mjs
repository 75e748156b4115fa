import { count } from '../support/data.mjs';

// The limit: no library, no callbacks.

export { dialect } from './array.mjs';

const ifThird = (x) => (x % 3 === 0 ? x : 0);

function array(xs) {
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

export const workloads = {
  array,
  typed: array,
  forOf: array,
  range(n) {
    let sum = 0;
    for (let i = 0; i < n; i++) sum += ifThird(i * 2);
    return sum;
  },
  reversed: (xs) => matchesFromBack(xs, xs.length, 2),
  findLast(xs) {
    for (let i = xs.length - 1; i >= 0; i--) if (xs[i] * 2 === 0) return xs[i] * 2;
  },
  reduceRight(xs) {
    let sum = 0;
    for (let i = xs.length - 1; i >= 0; i--) sum += xs[i] * 2;
    return sum;
  },
  backLoop(xs) {
    let sum = 0;
    for (let i = xs.length - 1; i >= 0; i--) sum += ifThird(xs[i] * 2);
    return sum;
  },
  flatMap(xs) {
    let sum = 0;
    for (let i = 0; i < xs.length; i++) sum += xs[i] + (xs[i] + 1);
    return sum;
  },
  generator(n) {
    let sum = 0;
    for (const x of count(n)) sum += ifThird(x * 2);
    return sum;
  },
  lastMatches: (xs) => matchesFromBack(xs, 3, 1).reverse(),
};
