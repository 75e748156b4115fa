import { range } from '../../../../src';

test('stepBy takes an integer of 1 or more', () => {
  for (const bad of [1.5, '2', NaN, Infinity, undefined]) {
    expect(() => range(0, 9).stepBy(bad)).toThrow(TypeError);
  }
  for (const bad of [0, -1]) expect(() => range(0, 9).stepBy(bad)).toThrow(RangeError);
  expect(range(0, 9).stepBy(1e20).reverse().toArray()).toEqual([0]);
});
