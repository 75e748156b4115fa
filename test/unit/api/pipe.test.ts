import { range, seq } from '../../../src';
import { Boom, boom, D, tracked } from '../../support/sources';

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
