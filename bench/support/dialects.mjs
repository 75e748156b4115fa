import { from } from 'deiter';
import * as fn from 'deiter/fn';
import * as noEval from 'deiter/no-eval';
import { Seq } from 'immutable';
import Lazy from 'lazy.js';
import _ from 'lodash';
import * as R from 'remeda';

/** The spelling of the standard iterator helpers. A library overrides what it spells otherwise. */
const standard = {
  toArray: (chain) => chain.toArray(),
  reverse: (chain) => chain.reverse(),
  take: (chain, n) => chain.take(n),
  drop: (chain, n) => chain.drop(n),
  flatMap: (chain, fn) => chain.flatMap(fn),
  pull(chain) {
    let last;
    for (const item of chain) last = item;
    return last;
  },
};

const array = {
  ...standard,
  wrap: (xs) => xs,
  toArray: (xs) => xs,
  take: (xs, n) => xs.slice(0, n),
  drop: (xs, n) => xs.slice(n),
};

/** A library of functions under the standard's method names, so that it can run the same chains. */
function chained({ pipe, ...library }) {
  const chain = (source, ...steps) => {
    const lazy =
      (name) =>
      (...args) =>
        chain(source, ...steps, library[name](...args));
    const eager =
      (name) =>
      (...args) =>
        pipe(source, ...steps, library[name](...args));
    return {
      ...Object.fromEntries(LAZY.map((name) => [name, lazy(name)])),
      ...Object.fromEntries(EAGER.map((name) => [name, eager(name)])),
      [Symbol.iterator]: () => pipe(source, ...steps)[Symbol.iterator](),
    };
  };
  return { ...standard, wrap: (source) => chain(source) };
}

const LAZY = ['map', 'filter', 'flatMap', 'reverse', 'take', 'drop'];
const EAGER = ['toArray', 'reduce', 'find', 'some'];

export const DIALECTS = {
  fn: chained(fn),
  noEval: { ...standard, wrap: noEval.from },
  remeda: chained({ ...R, toArray: R.identity, some: (test) => R.find(test) }),
  deiter: { ...standard, wrap: from },
  lazy: {
    ...standard,
    wrap: Lazy,
    take: (chain, n) => chain.first(n),
    drop: (chain, n) => chain.rest(n),
    flatMap: (chain, fn) => chain.map(fn).flatten(),
    pull(chain) {
      let last;
      for (const items = chain.getIterator(); items.moveNext();) last = items.current();
      return last;
    },
  },
  lodash: {
    ...standard,
    wrap: _,
    toArray: (chain) => chain.value(),
    pull: (chain) => standard.pull(chain.value()),
  },
  immutable: { ...standard, wrap: Seq, drop: (chain, n) => chain.skip(n) },
  builtin: {
    ...standard,
    wrap: (xs) => xs.values(),
    reverse: (chain) => chain.toArray().reverse().values(),
  },
  array,
  loop: array,
};
