import { from } from '../../../../src';
import { tracked, upTo } from '../../../support/sources';

describe('unpack', () => {
  test('the rest is lazy and has both ends', () => {
    const [input, stats] = tracked(upTo(6));
    const [a, rest, y, z] = input.unpack(1, 2);
    expect(a).toBe(0);
    expect(y).toBe(4);
    expect(z).toBe(5);
    expect(stats.pulls).toBe(3);
    expect(rest.reverse().toArray()).toEqual([3, 2, 1]);
  });

  test.each([
    [['a'], 0, 2, [[], 'a', undefined]],
    [['a'], 2, 1, ['a', undefined, [], undefined]],
    [['a', 'b', 'c'], 1, 3, ['a', [], 'b', 'c', undefined]],
  ])('on short input the left fills first: %p, %i, %i', (items, front, back, expected) => {
    expect(
      from(items)
        .unpack(front, back)
        .map((part) => part?.toArray?.() ?? part),
    ).toStrictEqual(expected);
  });

  test('both counts are checked before any pull', () => {
    const [input, stats] = tracked([1]);
    expect(() => input.unpack(1, Infinity)).toThrow(RangeError);
    expect(stats.log).toEqual(['return']);
  });
});
