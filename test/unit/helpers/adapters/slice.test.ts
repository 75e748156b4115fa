import { configure, from, range, rangeFrom } from '../../../../src';
import {
  B,
  Boom,
  boom,
  CAPABILITIES,
  D,
  F,
  readMixed,
  restrict,
  sized,
  tracked,
  upTo,
} from '../../../support/sources';

const BOUNDS = [undefined, -Infinity, ...range(-6, 7), Infinity];

test.each(CAPABILITIES)(
  'it matches Array.prototype.slice for every pair of bounds, on %s',
  (capability) => {
    for (const items of [[], upTo(1), upTo(5)]) {
      for (const [start, end] of BOUNDS.flatMap((start) => BOUNDS.map((end) => [start, end]))) {
        const expected = items.slice(start, end);
        expect(sized(items, capability).slice(start, end).size).toBe(expected.length);
        const inputs = [
          sized(items, capability),
          sized(items, capability).map((x) => x),
          tracked(items, capability)[0],
        ];
        for (const input of inputs) {
          const slice = input.slice(start, end);
          expect(
            capability === D ? readMixed(slice, ['nextLast', 'next']) : slice.toArray(),
          ).toEqual(expected);
        }
      }
    }
  },
);

test.each([
  [NaN, 2],
  ['1', '-1'],
  [1.9, -0.5],
  [null, null],
  [0, NaN],
  [-1e20, 1e20],
  [-5, 1],
])('slice converts bounds as arrays do: %p, %p', (start, end) => {
  expect(from([1, 2, 3, 4]).slice(start, end).toArray()).toEqual([1, 2, 3, 4].slice(start, end));
});

test('a bound that cannot be converted closes the input', () => {
  for (const [args, error] of [
    [[1n], /^slice\(\) needs a number/],
    [[0, 1n], /^slice\(\)/],
    [[{ valueOf: boom }], Boom],
  ]) {
    const [input, stats] = tracked([1]);
    expect(() => input.slice(...args)).toThrow(error);
    expect(stats.closes).toBe(1);
  }
});

test.each([
  [D, [-3], 'next', 3],
  [D, [-3], 'nextLast', 1],
  [D, [0, 3], 'nextLast', 3],
  [D, [0, 3], 'next', 1],
  [D, [2, -2], 'next', 5],
  [D, [-5, 3], 'next', 8],
  [F, [0, -3], 'next', 4],
  [B, [3], 'nextLast', 4],
  [B, [-5, 3], 'nextLast', 8],
  ...[[5, 5], [5, 2], [-2, -5], [-2, -2], [-2, 0], [Infinity], [1, -Infinity]].flatMap((bounds) => [
    [D, bounds, 'nextLast', 0],
    [F, bounds, 'next', 0],
  ]),
])('on %s, slice(...%p).%s() pulls %i', (capability, bounds, method, pulls) => {
  const [input, stats] = tracked(upTo(100), capability);
  input.slice(...bounds)[method]();
  expect(stats.pulls).toBe(pulls);
});

test('a double-ended input of known size is still read only at the end asked for', () => {
  const seen = [];
  range(0, 100)
    .tap((x) => seen.push(x))
    .slice(-3)
    .next();
  range(0, 3)
    .tap((x) => seen.push(x))
    .slice(0, 3)
    .nextLast();
  expect(seen).toEqual([99, 98, 97, 2]);
});

test('slice holds no more than its bounds ask for', () => {
  configure({ bufferLimit: 3 });
  const long = (capability) => tracked(upTo(5000), capability)[0];
  expect(long(F).slice(-3).toArray()).toEqual([4997, 4998, 4999]);
  expect(long(B).slice(0, 3).toArray()).toEqual([0, 1, 2]);
  expect(
    long(F)
      .slice(0, -3)
      .reduce((_, x) => x),
  ).toBe(4996);
  expect(long(F).slice(-Infinity, 4000).count()).toBe(4000);
  for (const capability of [F, B]) {
    expect(restrict(range(0, 99).map(Number), capability).slice(10, -10).count()).toBe(79);
  }
});

test('the size of a slice is known once it has had to read everything', () => {
  const last = tracked(upTo(9), F)[0].slice(-3);
  expect(last.size).toBeUndefined();
  expect(last.next().value).toBe(6);
  expect(last.size).toBe(2);
});

test('an endless input has no last items', () => {
  expect(() => rangeFrom(0).slice(-1).next()).toThrow(
    /^slice\(\) cannot reach the end of an endless/,
  );
  expect(rangeFrom(0).slice(-1, 5).toArray()).toEqual([]);
  expect(rangeFrom(0).slice(1, -2).nextN(2)).toEqual([1, 2]);
});

describe.each([
  ['sync', (input) => input],
  ['async', (input) => input.toAsync()],
])('under another helper that skips, %s', (_, lift) => {
  test.each([
    [(all) => all.slice(0, 5).dropLast(2), 'last', 2, 5],
    [(all) => all.slice(0, 5).drop(1), 'first', 1, 2],
    [(all) => all.drop(1).drop(2), 'first', 3, 4],
    [(all) => all.drop(2).take(0).drop(1), 'first', undefined, 0],
    [(all) => all.drop(2).slice(0, 0).dropLast(1), 'last', undefined, 0],
  ])('%s', async (build, consumer, expected, pulls) => {
    const [input, stats] = tracked(upTo(9));
    expect(await build(lift(input))[consumer]()).toEqual(expected);
    expect(stats.pulls).toEqual(pulls);
  });

  test.each([
    [(five) => five.dropLast(2).last(), [0, 1, 2, 3, 4]],
    [(five) => five.drop(1).first(), [0, 1]],
  ])('%s reads nothing beyond the slice', async (read, expected) => {
    const seen = [];
    await read(lift(range(0, 9).tap((x) => seen.push(x))).slice(0, 5));
    expect(seen).toEqual(expected);
  });

  test('an endless size passes through', () => {
    expect(lift(rangeFrom(0)).slice(0, -2).size).toBe(Infinity);
  });
});

test('toArray makes the same calls on a long slice as a loop does', () => {
  const callsOf = (read) => {
    const calls = [];
    const evens = range(0, 300).filter((x, index) => calls.push([x, index]) && x % 2 === 0);
    return { items: read(evens.slice(-100)), calls };
  };
  expect(callsOf((slice) => slice.toArray())).toEqual(callsOf((slice) => [...slice]));
});
