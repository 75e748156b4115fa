import { from } from '../../../../src';
import { CAPABILITIES, sized } from '../../../support/sources';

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
    expect(positions().minBy(keyOf)).toEqual(least);
    expect(positions().maxBy(keyOf)).toEqual(greatest);
  });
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
