import { range } from '../../../../src';
import { Boom, boom, tracked, upTo } from '../../../support/sources';

describe('borrow', () => {
  test('nothing done to the view closes its owner', () => {
    const [input, stats] = tracked(upTo(9));
    expect(input.borrow().take(2).toArray()).toEqual([0, 1]);
    expect(() => input.borrow().map(boom).nextLast()).toThrow(Boom);
    expect(input.toArray()).toEqual([2, 3, 4, 5, 6, 7]);
    expect(stats.closes).toBe(0);
  });

  test('a slice of the view leaves the items beyond it', () => {
    const numbers = range(0, 5);
    expect(numbers.borrow().slice(0, 2).last()).toBe(1);
    expect(numbers.toArray()).toEqual([2, 3, 4]);
  });
});
