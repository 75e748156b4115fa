import { from, range, rangeFrom, seq } from '../../../../src';
import { Boom, boom, D, tracked, upTo } from '../../../support/sources';

test('with nothing to pair, the back reads nothing', () => {
  const [input, stats] = tracked(upTo(9));
  expect(input.zipWith([]).last()).toBeUndefined();
  expect(stats.log).toEqual(['return']);
  expect(range(0, 1e15).map(boom).zipWith([]).last()).toBeUndefined();
});

test('items skipped over the function of zipWith still run it', () => {
  const combine = jest.fn((a, b) => a + b);
  expect(from([1, 2]).zipWith([3, 4], combine).at(1)).toBe(6);
  expect(combine.mock.calls.length).toBe(2);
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

test('pairs can be skipped from the back before any has been pulled there', () => {
  expect(range(0, 9).zipWith('abc'.split('')).dropLast(1).toArray()).toEqual([
    [0, 'a'],
    [1, 'b'],
  ]);
  expect(range(0, 9).zipWith([7, 8, 9]).dropLast(1).dropLast(1).last()).toEqual([0, 7]);
});
