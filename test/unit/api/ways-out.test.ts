import { configure, resultCapability } from '../../../src';
import { EVERY_CELL } from '../../support/helpers';
import { D, sized, thrownBy, tracked, upTo } from '../../support/sources';

const ITEMS = upTo(20);
const n = 3;
const fn = (x) => x % 7 === 3;
const isSmall = (x) => x < 3;
const isLarge = (x) => x > 16;
const append = (all, x) => `${all},${x}`;
const cut = (starts, length) =>
  starts.map((start) => ITEMS.slice(Math.max(start, 0), start + length));

/** For each helper with a ✗: its arguments, and what an array makes of them. */
const WITH_ARRAYS = {
  first: [[], ITEMS.at(0)],
  last: [[], ITEMS.at(-1)],
  take: [[n], ITEMS.slice(0, n)],
  takeLast: [[n], ITEMS.slice(-n)],
  drop: [[n], ITEMS.slice(n)],
  dropLast: [[n], ITEMS.slice(0, -n)],
  nextN: [[n], ITEMS.slice(0, n)],
  nextLastN: [[n], ITEMS.slice(-n)],
  find: [[fn], ITEMS.find(fn)],
  findLast: [[fn], ITEMS.findLast(fn)],
  findIndex: [[fn], ITEMS.findIndex(fn)],
  findLastIndex: [[fn], ITEMS.findLastIndex(fn)],
  takeWhile: [[isSmall], ITEMS.filter(isSmall)],
  takeLastWhile: [[isLarge], ITEMS.filter(isLarge)],
  dropWhile: [[isSmall], ITEMS.filter((x) => !isSmall(x))],
  dropLastWhile: [[isLarge], ITEMS.filter((x) => !isLarge(x))],
  chunks: [[n], cut([0, 3, 6, 9, 12, 15, 18], n)],
  chunksLast: [[n], cut([-1, 2, 5, 8, 11, 14, 17], n)],
  windows: [[n], cut(upTo(18), n)],
  windowsLast: [[n], cut(upTo(18), n)],
  reduce: [[append], ITEMS.reduce(append)],
  reduceRight: [[append], ITEMS.reduceRight(append)],
  scan: [[append], ITEMS.map((_, at) => ITEMS.slice(0, at + 1).reduce(append))],
  unique: [[], [...new Set(ITEMS)]],
  indexed: [[], [...ITEMS.entries()]],
  splitAt: [[n], [ITEMS.slice(0, n), ITEMS.slice(n)]],
  unpack: [
    [1, 1],
    [ITEMS.at(0), ITEMS.slice(1, -1), ITEMS.at(-1)],
  ],
};

/** What the error of each must advise before `buffered`. The other helpers have no cheaper way. */
const CHEAP_WAYS = {
  first: '.at(0)',
  last: '.at(-1)',
  take: '.slice(0, n)',
  takeLast: '.slice(-n)',
  drop: '.slice(n)',
  dropLast: '.slice(0, -n)',
  nextN: '.slice(0, n).toArray()',
  nextLastN: '.slice(-n).toArray()',
  find: '.filter(fn).at(0)',
  findLast: '.filter(fn).at(-1)',
  findLastIndex: '.reduce((last, x, i) => fn(x, i) ? i : last, -1)',
  windows: '.windowsLast(n)',
  windowsLast: '.windows(n)',
  indexed: '.entries()',
};

const settled = (made) => made?.toArray?.() ?? (Array.isArray(made) ? made.map(settled) : made);

afterEach(() => configure({ bufferLimit: 2 ** 26 }));

describe.each(EVERY_CELL.filter(([, , cell]) => cell === null))(
  '%s on %s',
  (helper, capability) => {
    const [args, expected] = WITH_ARRAYS[helper];
    const { message } = thrownBy(() => resultCapability(helper, capability));
    const cheapWay = /Use (\..*), or call \.buffered\(\)/.exec(message)?.[1];

    test('buffered() is advised, and gives what an array does', () => {
      expect(message).toContain('.buffered() first');
      const buffered = tracked(ITEMS, capability)[0].buffered();
      expect(buffered.capability).toBe(D);
      expect(settled(buffered[helper](...args))).toEqual(expected);
    });

    test('the cheapest way out comes first', () => expect(cheapWay).toBe(CHEAP_WAYS[helper]));

    if (!cheapWay) return;
    const follow = new Function('it', 'n', 'fn', `return it${cheapWay}`);

    test(`${cheapWay} gives the same`, () => {
      expect(settled(follow(tracked(ITEMS, capability)[0], n, fn))).toEqual(expected);
      expect(settled(follow(sized(ITEMS, capability), n, fn))).toEqual(expected);
    });

    test(`${cheapWay} holds only a few items`, () => {
      // `entries` needs a size to know its positions.
      const it = helper === 'indexed' ? sized(ITEMS, capability) : tracked(ITEMS, capability)[0];
      configure({ bufferLimit: n + 1 });
      expect(() => follow(it, n, fn).drain?.()).not.toThrow();
    });
  },
);
