import { from } from '../../../../src';

const isOdd = (x) => x % 2 === 1;

test('takeWhile stops at the first item that fails', () => {
  expect(from([1, 2, 3]).takeWhile(isOdd).toArray()).toEqual([1]);
});

test('with inclusive, takeLastWhile gives that item too', () => {
  expect(from([1, 2, 3]).takeLastWhile(isOdd, { inclusive: true }).toArray()).toEqual([2, 3]);
});
