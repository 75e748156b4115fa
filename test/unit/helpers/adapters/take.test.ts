import { from, range } from '../../../../src';
import { DONE, tracked, upTo } from '../../../support/sources';

test.each([
  ['take', 'next'],
  ['takeLast', 'nextLast'],
])('%s(5) makes five pulls, and closes on the one after', (helper, method) => {
  const [input, stats] = tracked(upTo(9));
  const taken = input[helper](5);
  for (let pull = 0; pull < 5; pull++) taken[method]();
  expect(stats).toMatchObject({ pulls: 5, closes: 0 });
  expect(taken[method]()).toEqual(DONE);
  expect(stats).toMatchObject({ pulls: 5, closes: 1 });
});

test.each([
  [0, []],
  [-0.5, []],
  [null, []],
  [2.9, [3, 4]],
  ['2.5', [3, 4]],
  [5, [1, 2, 3, 4]],
  [Number.MAX_SAFE_INTEGER, [1, 2, 3, 4]],
  [Infinity, [1, 2, 3, 4]],
])('takeLast(%p)', (count, expected) => {
  const taken = from([1, 2, 3, 4]).takeLast(count);
  expect(taken.size).toEqual(expected.length);
  expect(taken.toArray()).toEqual(expected);
});

test('skipping past a take stops at its end', () => {
  const [input, stats] = tracked(upTo(9));
  expect(input.take(2).drop(5).toArray()).toEqual([]);
  expect(stats.pulls).toBe(2);
  expect(range(0, 9).take(4).drop(1).take(Infinity).drop(1).toArray()).toEqual([2, 3]);
});
