import { range, rangeFrom } from '../../../src';
import { D, F, readMixed, thrownBy } from '../../support/sources';

const MAX = Number.MAX_SAFE_INTEGER;

test.each([
  [
    [3, 10, 3],
    [3, 6, 9],
  ],
  [
    [3, 0],
    [3, 2, 1],
  ],
  [
    [3, 0, null],
    [3, 2, 1],
  ],
  [[0, 3, -1], []],
  [
    [0, 0.9, 0.3],
    [0, 0.3, 0.6, 0.8999999999999999],
  ],
  [
    [1, 1.3, 0.1],
    [1, 1.1, 1.2],
  ],
  [[6, 6, 0], []],
  [[6, 6, { step: 1, inclusive: true }], [6]],
  [[6, 6, { step: 0, inclusive: true }], [6]],
  [[6n, 6n, { step: 0n, inclusive: true }], [6n]],
  [
    [0, 2, { inclusive: true, unknown: 1 }],
    [0, 1, 2],
  ],
  [
    [2n, 0n],
    [2n, 1n],
  ],
  [
    [-1e308, 1e308, 1.5e308],
    [-1e308, 5e307],
  ],
  [
    [1, 2, { count: 3, inclusive: true }],
    [1, 1.5, 2],
  ],
  [
    [0, 1, { count: 4 }],
    [0, 0.25, 0.5, 0.75],
  ],
  [
    [0, 0.9, { count: 4, inclusive: true }],
    [0, 0.3, 0.6, 0.9],
  ],
  [
    [-(2 ** 1023), 2 ** 1023, { count: 4 }],
    [-(2 ** 1023), -(2 ** 1022), 0, 2 ** 1022],
  ],
  [
    [1, 1 + Number.EPSILON, { count: 2, inclusive: true }],
    [1, 1 + Number.EPSILON],
  ],
  [
    [10n, 20n, { count: 3n }],
    [10n, 14n, 18n],
  ],
  [
    [10, 20, { count: 3, useFloat: false }],
    [10, 14, 18],
  ],
  [
    [-MAX, MAX, { count: 3, inclusive: true, useFloat: false }],
    [-MAX, 0, MAX],
  ],
  [[1, 2, { count: 0 }], []],
  [[1, 2, { count: 1, inclusive: true }], [1]],
])('range(...%p)', (args, expected) => {
  expect(range(...args).capability).toBe(D);
  expect(range(...args).size).toEqual(expected.length);
  for (const method of ['next', 'nextLast'])
    expect(readMixed(range(...args), [method])).toEqual(expected);
});

test.each([
  [[NaN, 1], RangeError],
  [[0, NaN], RangeError],
  [[0n, NaN], RangeError],
  [[0, 1, NaN], RangeError],
  [[Infinity, 1], RangeError],
  [[0, 1, Infinity], RangeError],
  [[0, 1, 0], RangeError],
  [[0n, 1n, 0n], RangeError],
  [[0.5, 2, { useFloat: false }], RangeError],
  [[0, 2 ** 53, { useFloat: false }], RangeError],
  [[0, 2, { useFloat: false, step: 0.5 }], RangeError],
  [[0, 1, { count: NaN }], RangeError],
  [[0, 1, { count: Infinity }], RangeError],
  [[0n, 1n, { count: -1n }], RangeError],
  [[0, Infinity, { count: 2 }], RangeError],
  [[1, 1, { count: 2, inclusive: true }], RangeError],
  [[1, 1 + Number.EPSILON, { count: 3, inclusive: true }], RangeError],
  [[5], TypeError],
  [['0', 5], TypeError],
  [[0, 5n], TypeError],
  [[0n, 5], TypeError],
  [[0n, 5n, 1], TypeError],
  [[0, 5, '1'], TypeError],
  [[0n, 5n, { count: 2 }], TypeError],
  [[0, 5, { count: 2n }], TypeError],
  [[0, 5, { count: 2, step: 1 }], TypeError],
])('range(...%p) throws', (args, type) => {
  expect(() => range(...args)).toThrow(type);
  expect(() => range(...args)).toThrow(/^range\(\)/);
});

test.each([
  [() => range(0, Infinity), Infinity, [0, 1, 2]],
  [() => range(0n, -Infinity), Infinity, [0n, -1n, -2n]],
  [() => range(0, Infinity, { useFloat: false }), Infinity, [0, 1, 2]],
  [() => range(0, Infinity, -1), 0, []],
  [() => range(0, Infinity, 1e308), 2, [0, 1e308]],
  [() => range(42, 100, 1e-323), undefined, [42, 42, 42]],
  [() => range(0, MAX, { inclusive: true }), undefined, [0, 1, 2]],
  [() => rangeFrom(5, -2), Infinity, [5, 3, 1]],
  [() => rangeFrom(5n), Infinity, [5n, 6n, 7n]],
])('%s is forward-only', (open, size, first) => {
  expect(open().capability).toBe(F);
  expect(open().size).toEqual(size);
  expect(open().nextN(3)).toEqual(first);
});

test('the longest ranges', () => {
  expect(range(0, MAX).size).toEqual(MAX);
  expect(range(0, MAX).last()).toEqual(MAX - 1);
  expect(
    range(0, 2 ** 53 + 2)
      .drop(MAX)
      .toArray(),
  ).toEqual([MAX, 2 ** 53, 2 ** 53]);
  const huge = range(0n, 10n ** 30n);
  expect(huge.capability).toBe(D);
  expect(huge.size).toBeUndefined();
  expect(huge.last()).toEqual(10n ** 30n - 1n);
});

test('rangeFrom needs a step that moves', () => {
  expect(() => rangeFrom(0, 0)).toThrow(RangeError);
  expect(() => rangeFrom(1, (x) => x * 2)).toThrow(/range\(start, Infinity, step\)/);
});

describe('a step function', () => {
  test('gets the last item and its index, when the next is pulled', () => {
    const step = jest.fn((x) => x * 2);
    const powers = range(1, 100, step);
    expect(powers.capability).toBe(F);
    expect(powers.size).toBeUndefined();
    expect(powers.nextN(3)).toEqual([1, 2, 4]);
    expect(step.mock.calls).toEqual([
      [1, 0],
      [2, 1],
    ]);
    expect(powers.toArray()).toEqual([8, 16, 32, 64]);
  });

  test('works downwards, on BigInts and with inclusive', () => {
    expect([...range(8n, 1n, { step: (x) => x / 2n })]).toEqual([8n, 4n, 2n]);
    expect([...range(8n, 1n, { step: (x) => x / 2n, inclusive: true })]).toEqual([8n, 4n, 2n, 1n]);
    expect([...range(9, 0, (x) => x - 5)]).toEqual([9, 4]);
    expect([...range(6, 6, { step: () => NaN, inclusive: true })]).toEqual([6]);
  });

  test.each([
    [() => NaN, RangeError],
    [(x) => x, RangeError],
    [(x) => x - 1, RangeError],
    [() => 1.5, RangeError],
    [() => undefined, TypeError],
    [() => 2n, TypeError],
  ])('cannot be %s', (step, type) => {
    const numbers = range(1, 9, { step, useFloat: false });
    expect(numbers.next().value).toBe(1);
    expect(() => numbers.next()).toThrow(type);
    expect(numbers.next().done).toBe(true);
  });
});

test.each([
  [[NaN, 1], 'a number as start, but got NaN.'],
  [
    [0],
    'a number as end, but got undefined. Write range(0, n) to count to n, or rangeFrom(start) for no end.',
  ],
  [[0n, 1], 'a bigint as end, but got 1. Use numbers throughout, or BigInts throughout.'],
  [
    ['0', 1],
    'a number as start, but got the string "0". Use numbers throughout, or BigInts throughout.',
  ],
  [
    [0, 1, { step: 0.5, useFloat: false }],
    'a safe integer as step with useFloat: false, but got 0.5.',
  ],
  [[Infinity, 1], 'a finite start, but got Infinity.'],
  [[0, 1, Infinity], 'a finite step, but got Infinity.'],
  [[0, 1, 0], 'a step other than zero, but got 0. For one value, use repeat().'],
  [[0, Infinity, { count: 2 }], 'a finite end with count, but got Infinity.'],
  [[0n, 2n, { count: 3n }], 'a count that fits from 0 to 2, but got 3n. Lower the count.'],
  [[0n, 2n, { count: -1n }], 'a finite count of 0 or more, but got -1n.'],
  [
    [0, 2, { count: 2n }],
    'a number as count, but got 2n. Use numbers throughout, or BigInts throughout.',
  ],
  [[5, 0, (x) => x], "the step function's result to move from 5 towards 0, but got 5."],
  [[5, 0, (x) => x + 1], "the step function's result to move from 5 towards 0, but got 6."],
])('range(...%p) says what it needs', (args, words) => {
  expect(
    thrownBy(() =>
      range(...args)
        .take(9)
        .toArray(),
    ).message,
  ).toBe(`range() needs ${words}`);
});

test('rangeFrom says which steps it takes', () => {
  expect(() => rangeFrom(0, (x) => x)).toThrow('needs a number or a BigInt as step');
});

test('a count is converted as other counts are, and useFloat does not bind BigInts', () => {
  expect(range(0, 4, { count: '2' }).toArray()).toEqual([0, 2]);
  expect(range(0n, 2n, { useFloat: false }).toArray()).toEqual([0n, 1n]);
});
