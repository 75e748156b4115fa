import { from } from '../../../../src';

test('indexed counts from the items that were left when it was called', () => {
  const letters = from('abc');
  letters.next();
  expect(letters.indexed().toArray()).toEqual([
    [0, 'b'],
    [1, 'c'],
  ]);
});
