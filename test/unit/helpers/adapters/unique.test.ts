import { from } from '../../../../src';
import { configure } from '../../../../src/core/settings';
import { SeenKeys } from '../../../../src/helpers/adapters/unique';

test('unique compares by SameValueZero', () => {
  expect(from([NaN, 0, '0', -0, NaN]).unique().toArray()).toEqual([NaN, 0, '0']);
});

test('the keys of unique may fill more than one Set', () => {
  configure({ bufferLimit: 5 });
  const seen = new SeenKeys(2);
  expect([1, 2, 3, 1, 4, 5, 3, 5].map((key) => Number(seen.add(key))).join('')).toBe('11101100');
  expect(() => seen.add(6)).toThrow(/bufferLimit/);
});
