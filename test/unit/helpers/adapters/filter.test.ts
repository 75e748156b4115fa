import { from } from '../../../../src';

test('the ends of a filter meet with no item lost or doubled', () => {
  const odd = from([1, 2, 3, 4]).filter((x) => x % 2);
  expect(odd.nextLast().value).toBe(3);
  expect(odd.toArray()).toEqual([1]);
});

test('a filter has no size', () => {
  expect(from([1]).filter(Boolean).size).toBeUndefined();
});
