import { configure, from, range, rangeFrom, repeat, seq } from '../../../src';
import { B, Boom, boom, D, F, item, sized, tracked, upTo } from '../../support/sources';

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
  expect([pairs.nextLast(), pairs.next(), pairs.nextLast()]).toEqual([
    item([2, 'c']),
    item([0, 'a']),
    item([1, 'b']),
  ]);
  expect([pairs.nextLast().done, mapped]).toEqual([true, [4, 3, 2, 0, 1]]);
});

test('with nothing to pair, the back reads nothing', () => {
  const [input, stats] = tracked(upTo(9));
  expect([input.zipWith([]).last(), stats.log]).toEqual([undefined, ['return']]);
  expect(range(0, 1e15).map(boom).zipWith([]).last()).toBeUndefined();
});

test('items skipped over the function of zipWith still run it', () => {
  const combine = jest.fn((a, b) => a + b);
  expect([from([1, 2]).zipWith([3, 4], combine).at(1), combine.mock.calls.length]).toEqual([6, 2]);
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

test('stepBy takes an integer of 1 or more', () => {
  for (const bad of [1.5, '2', NaN, Infinity, undefined]) {
    expect(() => range(0, 9).stepBy(bad)).toThrow(TypeError);
  }
  for (const bad of [0, -1]) expect(() => range(0, 9).stepBy(bad)).toThrow(RangeError);
  expect(range(0, 9).stepBy(1e20).reverse().toArray()).toEqual([0]);
});

test('zipWith closes both inputs on a bad argument or a throw, the other first', () => {
  const log = [];
  const named = (name) => tracked([1], D, { log, name })[0];
  expect(() => named('a ').zipWith(5)).toThrow(/^zipWith\(\) needs an array/);
  expect(() => named('b ').zipWith(named('c '), null)).toThrow(/^zipWith\(\) needs a function/);
  expect(() => named('d ').zipWith(named('e '), boom).next()).toThrow(Boom);
  expect(log.filter((entry) => entry.endsWith('return')).join('')).toBe(
    'a returnc returnb returne returnd return',
  );
  expect(() => from([1]).zipWith(from([1]).toAsync())).toThrow(/\.toAsync\(\)\.zipWith\(\)/);
});

test('a seq opens its partner afresh, so it refuses an iterator', () => {
  const pairs = seq([1, 2]).zipWith(seq(() => rangeFrom(5)));
  expect([pairs.last(), pairs.last()]).toEqual(Array(2).fill([2, 6]));
  expect(() => seq([1]).zipWith(rangeFrom(0))).toThrow(/^zipWith\(\) on a seq needs a source it/);
  const [probe, stats] = tracked([]);
  seq([1]).zipWith({ [Symbol.iterator]: () => probe });
  expect(stats.closes).toBe(1);
});

test.each([D, F, B])('at converts its index as arrays do, on %s', (capability) => {
  for (const index of [undefined, NaN, '1', 1.9, -0.5, -1.9, null, 3, -4, Infinity, -Infinity]) {
    for (const input of [sized([1, 2, 3], capability), tracked([1, 2, 3], capability)[0]]) {
      expect(input.at(index)).toBe([1, 2, 3].at(index));
    }
  }
  expect(() => sized([1], capability).at(0n)).toThrow(/^at\(\) needs a number/);
});

test('at reads from the nearer end, and holds nothing', () => {
  configure({ bufferLimit: 0 });
  const logOf = (index) => {
    const [items, { log }] = tracked(upTo(9));
    return [items.at(index), log.join(' ')];
  };
  expect(logOf(0)).toEqual([0, 'next return']);
  expect(logOf(1)).toEqual([1, 'next next return']);
  expect(logOf(-2)).toEqual([7, 'nextLast nextLast return']);
});

test('a slice of steps or pairs over a range skips from its far end, and holds nothing', () => {
  configure({ bufferLimit: 0 });
  expect(range(0, 1e15).stepBy(2).slice(0, 1e9).last()).toBe(2e9 - 2);
  expect(range(0, 1e15).zipWith(range(1, 1e12)).slice(0, 1e9).last()).toEqual([1e9 - 1, 1e9]);
});

test('pairs can be skipped from the back before any has been pulled there', () => {
  expect(range(0, 9).zipWith('abc'.split('')).dropLast(1).toArray()).toEqual([
    [0, 'a'],
    [1, 'b'],
  ]);
  expect(range(0, 9).zipWith([7, 8, 9]).dropLast(1).dropLast(1).last()).toEqual([0, 7]);
});
