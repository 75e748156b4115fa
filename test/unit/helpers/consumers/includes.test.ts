import { from } from '../../../../src';
import { B, F, sized, thrownBy, tracked, upTo } from '../../../support/sources';

describe('includes', () => {
  test('compares as an array does, and closes on a match', () => {
    expect([NaN, 0, '1', undefined].map((value) => from([NaN, -0, 1]).includes(value))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    const [input, stats] = tracked(upTo(5));
    input.includes(1);
    expect(stats).toMatchObject({ pulls: 2, closes: 1 });
  });

  test('skips at the end being read', () => {
    const found = (capability, skip) =>
      [1, 2, 3].filter((x) => sized([1, 2, 3], capability).includes(x, skip));
    expect(found(F, 0)).toEqual([1, 2, 3]);
    expect(found(F, 1)).toEqual([2, 3]);
    expect(found(B, 1)).toEqual([1, 2]);
    expect(found(F, Infinity)).toEqual([]);
  });

  test.each([
    ['1', TypeError],
    [1.5, TypeError],
    [NaN, TypeError],
    [-1, RangeError],
    [-Infinity, RangeError],
    [2 ** 53, RangeError],
  ])('refuses a skip of %p', (skip, type) => {
    const [input, stats] = tracked([1]);
    const error = thrownBy(() => input.includes(1, skip));
    expect(error.constructor).toEqual(type);
    expect(error.message.startsWith('includes()')).toBe(true);
    expect(stats.log).toEqual(['return']);
  });
});
