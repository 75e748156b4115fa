import { from } from '../../../../src';

test('the ends of intersperse may meet at a separator', () => {
  const items = from([1, 2]).intersperse(0);
  items.next();
  items.nextLast();
  expect(items.size).toBe(1);
  expect(items.toArray()).toEqual([0]);
});
