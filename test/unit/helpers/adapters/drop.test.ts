import { from, range, rangeFrom, repeat } from '../../../../src';
import { item, tracked, upTo } from '../../../support/sources';

const MAX = Number.MAX_SAFE_INTEGER;
const HALF = 2 ** 52;

test('drop skips at the first pull from either end', () => {
  const [input, stats] = tracked(upTo(5));
  const rest = input.drop(2);
  expect(stats.log).toEqual([]);
  expect(rest.nextLast()).toEqual(item(4));
  expect(stats.log).toEqual(['next', 'next', 'nextLast']);
});

test('a count above the length leaves nothing', () => {
  expect(from([1, 2, 3, 4]).dropLast(5).toArray()).toEqual([]);
  expect(range(0n, 4n).drop(Infinity).toArray()).toEqual([]);
});

test('items skipped over a callback still run it', () => {
  const seen = [];
  range(0, 9)
    .map((x) => seen.push(x))
    .dropLast(2)
    .next();
  expect(seen).toEqual([8, 7, 0]);
});

// Item by item, each of these would take years.
describe.each([
  ['a range', () => range(0, MAX)],
  ['a BigInt range', () => range(0n, BigInt(MAX))],
  [
    'an array-like',
    () =>
      from(
        new Proxy(
          { length: MAX },
          {
            get: (target, key) => (typeof key === 'string' && key > -1 ? Number(key) : target[key]),
          },
        ),
      ),
  ],
])('skipping over %s is O(1)', (_, open) => {
  test.each([
    [(all) => all.drop(MAX - 1).first(), MAX - 1],
    [(all) => all.dropLast(MAX - 1).last(), 0],
    [
      (all) =>
        all
          .reverse()
          .drop(MAX - 1)
          .first(),
      0,
    ],
    [(all) => all.take(MAX).drop(HALF).drop(1).first(), HALF + 1],
    [(all) => all.borrow().drop(HALF).first(), HALF],
    [(all) => all.slice(5, HALF).last(), HALF - 1],
    [(all) => all.slice(-HALF).first(), MAX - HALF],
    [(all) => all.reverse().slice(1, HALF).last(), MAX - HALF],
    [
      (all) =>
        all
          .slice(0, HALF)
          .dropLast(HALF - 3)
          .last(),
      2,
    ],
    [
      (all) =>
        all
          .slice(0, HALF)
          .slice(-(2 ** 51))
          .first(),
      2 ** 51,
    ],
    [
      (all) =>
        all
          .takeLast(MAX)
          .slice(HALF, HALF + 1)
          .last(),
      HALF,
    ],
  ])('%s', (read, expected) => {
    expect(Number(read(open()))).toBe(expected);
  });
});

test('skipping is O(1) over sources whose size is endless or too large to know', () => {
  expect(rangeFrom(0).drop(MAX).first()).toBe(MAX);
  expect(rangeFrom(0n).drop(MAX).drop(MAX).first()).toBe(2n * BigInt(MAX));
  expect(repeat(1).drop(MAX).slice(0, HALF).last()).toBe(1);
  const huge = () => range(0n, 10n ** 30n);
  expect(huge().drop(1).slice(0, HALF).last()).toBe(BigInt(HALF));
  expect(huge().reverse().slice(-HALF).first()).toBe(BigInt(HALF) - 1n);
});
