import { from } from '../../../../src';

test('with no initial total, scan starts from the first item', () => {
  const add = jest.fn((total, x) => total + x);
  expect(from([1, 2, 3]).scan(add).toArray()).toEqual([1, 3, 6]);
  expect(add).toHaveBeenNthCalledWith(1, 1, 2, 1);
  expect(from([1]).scan(add, undefined).toArray()).toEqual([NaN]);
});
