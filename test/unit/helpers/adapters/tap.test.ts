import { from } from '../../../../src';

test('tap sees the items in the order that they are pulled, and changes none', () => {
  const seen = [];
  const items = from(['a', 'b']).tap((x) => seen.push(x));
  expect(items.reverse().toArray()).toEqual(['b', 'a']);
  expect(seen).toEqual(['b', 'a']);
});
