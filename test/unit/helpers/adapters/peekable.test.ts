import { Boom, boom, D, tracked, upTo } from '../../../support/sources';

test('a peek reads one item, and fails as a pull does', () => {
  const [input, stats] = tracked(upTo(9), D);
  const numbers = input.map((x) => (x === 8 ? boom() : x)).peekable();
  expect(numbers.peek()).toBe(0);
  expect(numbers.peek()).toBe(0);
  expect(stats.pulls).toBe(1);
  expect(() => numbers.peekLast()).toThrow(Boom);
  expect(numbers.peek()).toBeUndefined();
  expect(stats.closes).toBe(1);
});
