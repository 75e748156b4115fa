import { from } from '../../../../src';

test('reverse swaps the ends, and reads nothing ahead', () => {
  const read = jest.fn((x) => x);
  const reversed = from([1, 2, 3]).map(read).reverse();
  expect(reversed.next().value).toBe(3);
  expect(reversed.nextLast().value).toBe(1);
  expect(read).toHaveBeenCalledTimes(2);
});
