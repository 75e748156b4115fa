import { from, range, repeat, seq } from '../../../src';
import { Boom, boom, CAPABILITIES, D, sized, tracked } from '../../support/sources';

test.each([['1'], [1n], [null]])('sum refuses %p, and closes', (bad) => {
  const [input, stats] = tracked([1, bad, 2]);
  expect(() => input.sum()).toThrow(/^sum\(\) needs numbers.*map\(Number\)/);
  expect(stats.closes).toBe(1);
});

test.each(['sum', 'minBy', 'maxBy', 'findLastIndex'])('%s refuses an endless input', (helper) => {
  expect(() => repeat(1)[helper](Number)).toThrow(`${helper}() cannot reach the end`);
});

describe.each(CAPABILITIES)('minBy and maxBy on %s', (capability) => {
  test.each([
    [['b', 'a', 'c', 'a', 'c'], 1, 2],
    [[2n, 1, 3n], 1, 2],
    [[new Date(NaN), new Date(5), new Date(9), new Date(5)], 1, 2],
    [[undefined, Infinity, -Infinity, NaN], 2, 1],
    [[NaN, NaN], 0, 0],
    [[0, -0], 0, 0],
    [[], undefined, undefined],
  ])('choose among the keys %p', (keys, least, greatest) => {
    const positions = () => sized([...keys.keys()], capability);
    const keyOf = (_, index) => keys[index];
    expect([positions().minBy(keyOf), positions().maxBy(keyOf)]).toEqual([least, greatest]);
  });
});

test('findLastIndex counts from the front, though its callback cannot', () => {
  const indexes = [];
  const isB = (letter, index) => (indexes.push(index), letter === 'b');
  expect([from('abbc').findLastIndex(isB), indexes]).toEqual([2, [-1, -2]]);
});

test('pipe hands over the object itself, and closes it only on a throw', () => {
  const [input, stats] = tracked([1], D);
  for (const held of [input, range(0, 1).toAsync(), seq([1])]) {
    expect(held.pipe((...args) => args.length)).toBe(1);
    expect(held.pipe((self) => self)).toBe(held);
  }
  expect(stats.log).toEqual([]);
  expect(() => input.pipe(boom)).toThrow(Boom);
  expect(stats.closes).toBe(1);
  expect(() => seq([1]).pipe()).toThrow(/^pipe\(\) needs a function/);
});

test('sum adds up what its callback returns', async () => {
  expect(from([1, 2, 3]).sum((x, index) => x * 10 + index)).toBe(63);
  expect(
    await from(['a', 'bb'])
      .toAsync()
      .sum(async (text) => text.length),
  ).toBe(3);
  expect(() => from([1]).sum(String)).toThrow(/its callback to return numbers/);
});

test('with no initial total, scan starts from the first item', () => {
  const add = jest.fn((total, x) => total + x);
  expect(from([1, 2, 3]).scan(add).toArray()).toEqual([1, 3, 6]);
  expect(add).toHaveBeenNthCalledWith(1, 1, 2, 1);
  expect(from([1]).scan(add, undefined).toArray()).toEqual([NaN]);
});

test.each([
  ['maxBy', [null, '2024-01-01', '2025-01-01'], '2025-01-01'],
  ['maxBy', [-2, null, -1], -1],
  ['minBy', [2, null, 1, undefined], 1],
  ['minBy', [null, undefined], null],
])('a null key loses in %s of %j', (helper, items, best) => {
  expect(from(items)[helper]((x) => x)).toBe(best);
  expect(
    from(items)
      .takeLast(9)
      [helper]((x) => x),
  ).toBe(best);
});
