import { from } from '../../../../src';

test('each window is an array of its own', () => {
  const [first, second] = from([1, 2, 3]).windows(2);
  first.fill(0);
  expect(second).toEqual([2, 3]);
});

test('windowsLast keeps the order within a window', () => {
  expect(from([1, 2, 3]).windowsLast(2).last()).toEqual([2, 3]);
});
