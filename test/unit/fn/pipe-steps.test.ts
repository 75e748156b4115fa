import { map, pipe, range, reverse, take, toArray } from '../../../src/fn';

test('it applies the steps from left to right', () => {
  expect(pipe(range(0, 10), reverse(), take(3), toArray())).toEqual([9, 8, 7]);
});

test('a step can be any function, and gets one argument', () => {
  expect(pipe('12', map(Number), Array.from, (...args) => args)).toEqual([[1, 2]]);
});

test('with no steps it gives the source', () => expect(pipe(5)).toBe(5));

test('no step is applied if one is not a function', () => {
  const step = jest.fn();
  expect(() => pipe([1], step, 3)).toThrow('pipe() needs a function, but got 3.');
  expect(step).not.toHaveBeenCalled();
});
