import { from } from '../../../../src';

test('findLastIndex counts from the front, though its callback cannot', () => {
  const indexes = [];
  const isB = (letter, index) => (indexes.push(index), letter === 'b');
  expect(from('abbc').findLastIndex(isB)).toBe(2);
  expect(indexes).toEqual([-1, -2]);
});
