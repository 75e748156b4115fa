import { from, range, repeat } from '../../../src';
import { B, sized } from '../../support/sources';

const callsOf = (run) => {
  const callback = jest.fn();
  run(callback);
  return callback.mock.calls;
};

test('from the back of a known size, indexes are those of an array', () => {
  expect(callsOf((f) => from([1, 2, 3, 4]).findLast(f))).toEqual([
    [4, 3],
    [3, 2],
    [2, 1],
    [1, 0],
  ]);
  expect(callsOf((f) => sized([5, 6], B).forEach(f))).toEqual([
    [6, 1, []],
    [5, 0, []],
  ]);
});

test('from the back of an unknown or endless size, they count down from -1', () => {
  const calls = callsOf((f) =>
    from([10, 11, 12])
      .filter(() => true)
      .reduceRight(f, 0),
  );
  expect(calls.map((args) => args[2])).toEqual([-1, -2, -3]);
  expect(callsOf((f) => repeat('x').map(f).nextLastN(2))).toEqual([
    ['x', -1],
    ['x', -2],
  ]);
});

test('indexes count from the input as it stood when the helper was called', () => {
  const numbers = range(0, 5);
  numbers.next();
  numbers.nextLast();
  expect(
    numbers
      .map((x, index) => [x, index])
      .reverse()
      .toArray(),
  ).toEqual([
    [3, 2],
    [2, 1],
    [1, 0],
  ]);
});

test('spread and toArray agree through two reversals', () => {
  const open = () =>
    from([1, 2, 3])
      .reverse()
      .map((x) => x * 10)
      .reverse();
  expect([...open()]).toEqual([10, 20, 30]);
  expect(open().toArray()).toEqual([10, 20, 30]);
});
