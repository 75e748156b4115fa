import { from, fromAsync, seq, split, zip } from '../../../src';
import { thrownBy, tracked } from '../../support/sources';

const yes = () => true;

test.each([
  ['flat', [2], /once for each level/],
  ['flat', [Infinity], /once for each level/],
  ['flat', [0], /once for each level/],
  ['find', [yes, 1], /slice/],
  ['findIndex', [yes, 1], /slice/],
  ['findLast', [yes, 0], /slice/],
  ['findLastIndex', [yes, 1], /slice/],
  ['first', [2], /take\(n\)/],
  ['last', [yes], /findLast/],
  ['count', [yes], /filter/],
  ['at', [[0, 1]], /filter/],
  ['at', [0, 1], /filter/],
  ['sum', ['price'], /item\.name/],
  ['maxBy', ['price'], /item\.name/],
  ['pipe', [yes, yes], /once for each function/],
  ['takeWhile', [yes, true], /inclusive: true/],
  ['dropLastWhile', [yes, { inclusive: true }], /dropLast\(1\)/],
  ['chunkOn', [(a, b) => a === b], /chunkBy/],
])('%s with %p is a TypeError with the way out', (helper, args, wayOut) => {
  const [input, stats] = tracked([[1], [2]]);
  for (const items of [input, seq([[1]]), fromAsync([[1]])]) {
    const error = thrownBy(() => items[helper](...args));
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toMatch(wayOut);
  }
  expect(stats.closes).toBe(1);
});

test.each([
  [() => from([1], String), /map\(fn\)/],
  [() => fromAsync([1], String), /map\(fn\)/],
  [() => fromAsync([1], new AbortController().signal), /\{ signal \}/],
  [() => split('a,b', ',', 1), /take\(n\)/],
  [() => zip([[1], [2]], [[3], [4]]), /zip\(\[a, b\]\)/],
])('%s is a TypeError with the way out', (call, wayOut) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(wayOut);
});

test.each(['map', 'filter', 'flatMap', 'find', 'findLast', 'findIndex', 'findLastIndex'])(
  '%s takes a thisArg, as on an array',
  (helper) => {
    function callback(x) {
      return helper === 'flatMap' ? [x, this.wanted] : x === this.wanted;
    }
    const result = from([1, 2, 3])[helper](callback, { wanted: 2 });
    expect(result.toArray?.() ?? result).toEqual([1, 2, 3][helper](callback, { wanted: 2 }));
  },
);

test('an argument that can do no harm is ignored', () => {
  const letters = seq(['a', 'b', 'c']);
  expect([0, 2].map(letters.at, letters)).toEqual(['a', 'c']);
  expect(letters.find(yes, 0)).toBe('a');
  expect(letters.map((x) => x, null).first()).toBe('a');
  expect(
    from([[1]])
      .flat(1)
      .sum(0),
  ).toBe(1);
  expect([[1], [2]].map(from).map((items) => items.first())).toEqual([1, 2]);
});
