import { combine } from '../forms';
import { callVaried } from '../helpers';
import { ADAPTERS } from '../helpers/adapters';
import { CONSUMERS } from '../helpers/consumers';
import { pairwise } from '../pairwise';
import { DONE, upTo } from '../sources';

/** What a random chain is made of: the lazy helpers, and the functions that act `like` one. */
export const MODEL = {
  ...Object.fromEntries(Object.entries(ADAPTERS).filter(([, { items }]) => items)),
  adapt: {
    like: 'map',
    apply: pairwise,
    items: (input) => input.slice(1).map((value, k) => [input[k], value]),
    demand: (demand) => demand.map((pulls) => pulls && pulls + 1),
  },
  concat: {
    like: 'map',
    apply: (iterator, { n }) => combine('concat', iterator, upTo(n), iterator, [7]),
    items: (input, { n }) => [...upTo(n), ...input, 7],
    sized: true,
    demand: ([front, back], input, { n }) => [Math.max(front - n, 0), Math.max(back - 1, 0)],
  },
  // With every item tied, it is a concat that looks one item ahead.
  merge: {
    like: 'map',
    apply: (iterator, { n }, wrap) =>
      combine(
        'merge',
        iterator,
        [upTo(n), iterator, [7]],
        wrap(() => 0),
      ),
    items: (input, { n }) => [...upTo(n), ...input, 7],
    sized: true,
    demand: ([front, back], input, { n }) => [
      front && Math.max(front - n, 1),
      back && Math.max(back - 1, 1),
    ],
  },
  zip: {
    like: 'take',
    apply: (iterator, { n, flag }) =>
      combine('zip', iterator, [iterator, upTo(n)], {
        mode: flag ? 'longest' : 'shortest',
      }),
    items: (input, { n, flag }) =>
      upTo((flag ? Math.max : Math.min)(input.length, n)).map((k) => [input[k], upTo(n)[k]]),
    sized: true,
    demand: ([front, back], input, { n, flag }) => [
      Math.min(front + back, flag ? Infinity : n + 1),
      0,
    ],
  },
};

/** Adds `link` to a chain. `wrap` gets each callback, and `open` makes an inner source. */
export function callLink(link, iterator, given, wrap, open) {
  const made =
    link.apply?.(iterator, given, wrap) ?? callVaried(iterator, given.name, given, wrap, open);
  return link.pick?.(made, given) ?? made;
}

/** What ends a random chain. */
export const ENDINGS = {
  return: { result: () => DONE, demand: () => [0, 0] },
  ...Object.fromEntries(Object.entries(CONSUMERS).filter(([, { result }]) => result)),
};
