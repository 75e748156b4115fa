import { from } from '../../../../src';

test('findLastIndex counts from the front, though its callback cannot', () => {
  const indexes = [];
  const isB = (letter, index) => (indexes.push(index), letter === 'b');
  expect([from('abbc').findLastIndex(isB), indexes]).toEqual([2, [-1, -2]]);
});
