import { from } from '../../../../src';

test('entries gives true positions from the back of an unknown size', () => {
  expect(from([0, 7, 0, 8]).filter(Boolean).entries().last()).toEqual([1, 8]);
});
