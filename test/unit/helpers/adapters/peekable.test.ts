import { Boom, boom, D, tracked, upTo } from '../../../support/sources';

test('a peek reads one item, and fails as a pull does', () => {
  const [input, stats] = tracked(upTo(9), D);
  const numbers = input.map((x) => (x === 8 ? boom() : x)).peekable();
  expect([numbers.peek(), numbers.peek(), stats.pulls]).toEqual([0, 0, 1]);
  expect(() => numbers.peekLast()).toThrow(Boom);
  expect([numbers.peek(), stats.closes]).toEqual([undefined, 1]);
});
