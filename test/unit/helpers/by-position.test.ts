import { configure, range, rangeFrom, repeat } from '../../../src';
import { item, tracked, upTo } from '../../support/sources';

describe.each([
  ['sync', (iterator) => iterator],
  ['async', (iterator) => iterator.toAsync()],
])('over a %s range of 1e15, with no buffer', (_, lift) => {
  beforeEach(() => configure({ bufferLimit: 0 }));
  const huge = () => lift(range(0, 1e15));

  test.each([
    [() => huge().entries().last(), [1e15 - 1, 1e15 - 1]],
    [() => huge().reverse().entries().at(-1e14), [9e14, 1e14 - 1]],
    [() => huge().entries().slice(7, 1e14).last(), [1e14 - 1, 1e14 - 1]],
    [() => huge().stepBy(7).last(), 999999999999994],
    [() => huge().stepBy(1e14).at(3), 3e14],
    [() => huge().stepBy(10).stepBy(1e13).at(-2), 8e14],
    [() => huge().zipWith('abc'.split('')).last(), [2, 'c']],
    [
      () =>
        huge()
          .zipWith(range(0, 1e15, 2), (a, b) => b - a)
          .last(),
      5e14 - 1,
    ],
    [() => huge().zipWith(rangeFrom(1)).last(), [1e15 - 1, 1e15]],
    [() => huge().zipWith(rangeFrom(1n).take(1e14)).at(-2), [1e14 - 2, 10n ** 14n - 1n]],
    [() => huge().zipWith(repeat('x')).at(1e14), [1e14, 'x']],
    [() => huge().zipWith(huge().takeLast(1e14)).first(), [0, 9e14]],
    [() => huge().at(1e15 - 1), 1e15 - 1],
    [() => huge().at(-1e15), 0],
    [() => huge().at(1e15), undefined],
    [() => lift(rangeFrom(0)).entries().stepBy(1e7).at(1e7), [1e14, 1e14]],
  ])('%s answers at once', async (read, expected) => expect(await read()).toEqual(expected));
});

test('known sizes need no buffer, and no item is mapped twice', () => {
  configure({ bufferLimit: 0 });
  const mapped = [];
  const numbers = range(0, 5).tap((x) => mapped.push(x));
  const pairs = numbers.zipWith(['a', 'b', 'c']);
  expect(pairs.nextLast()).toEqual(item([2, 'c']));
  expect(pairs.next()).toEqual(item([0, 'a']));
  expect(pairs.nextLast()).toEqual(item([1, 'b']));
  expect(pairs.nextLast().done).toBe(true);
  expect(mapped).toEqual([4, 3, 2, 0, 1]);
});

test.each([(it) => it.entries(), (it) => it.stepBy(2), (it) => it.zipWith(rangeFrom(0))])(
  '%s buffers an unknown size within the limit, and refuses an endless one',
  (apply) => {
    configure({ bufferLimit: 4 });
    expect(apply(tracked(upTo(4))[0]).last()).toBeDefined();
    expect(apply(tracked(upTo(9))[0]).count()).toBeGreaterThan(4);
    const [input, stats] = tracked(upTo(9));
    expect(() => apply(input).last()).toThrow(/bufferLimit/);
    expect(stats.closes).toBe(1);
    for (const endless of [repeat(1), rangeFrom(0).reverse()]) {
      expect(() => apply(endless).last()).toThrow(/endless/);
    }
  },
);

test('a slice of steps or pairs over a range skips from its far end, and holds nothing', () => {
  configure({ bufferLimit: 0 });
  expect(range(0, 1e15).stepBy(2).slice(0, 1e9).last()).toBe(2e9 - 2);
  expect(range(0, 1e15).zipWith(range(1, 1e12)).slice(0, 1e9).last()).toEqual([1e9 - 1, 1e9]);
});
