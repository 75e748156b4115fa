import { from } from '../../../../src';

test('chunkOn asks for each key once, from either end', () => {
  const key = jest.fn((x) => x);
  const runs = from([NaN, NaN, 0, -0, 1]).chunkOn(key);
  expect(runs.nextLast().value).toEqual([1]);
  expect(runs.toArray()).toEqual([
    [NaN, NaN],
    [0, -0],
  ]);
  expect(key.mock.calls).toEqual([[1], [-0], [NaN], [NaN], [0]]);
});
