import { from } from 'deiter';
import { Seq } from 'immutable';
import { iterate } from 'iterare';
import Lazy from 'lazy.js';
import _ from 'lodash';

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

export const DIALECTS = {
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
  iterare: {
    ...standard,
    wrap: iterate,
    reverse: (chain) => iterate(chain.toArray().reverse()),
    flatMap: (chain, fn) => chain.map(fn).flatten(),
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
