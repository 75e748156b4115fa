import { from } from '../../../../src';

const isZero = (x) => x === 0;

test('from the back, dropWhile still drops only at the front', () => {
  expect(from([0, 1, 0]).dropWhile(isZero).reverse().toArray()).toEqual([0, 1]);
});

test('from the front, dropLastWhile still drops only at the back', () => {
  expect(from([0, 1, 0]).dropLastWhile(isZero).toArray()).toEqual([0, 1]);
});
