import { from, range, rangeFrom } from '../../../src';
import { B, Boom, boom, F, sized, thrownBy, tracked, upTo } from '../../support/sources';

describe.each([
  ['reduce', 'abc', [1, 2]],
  ['reduceRight', 'cba', [1, 0]],
])('%s', (name, text, indexes) => {
  test('starts from the first item read if there is no initial value', () => {
    const join = jest.fn((a, b) => a + b);
    expect(from(['a', 'b', 'c'])[name](join)).toBe(text);
    expect(join.mock.calls.map((args) => args[2])).toEqual(indexes);
  });

  test('needs an initial value for no items, and undefined is one', () => {
    expect(thrownBy(() => from([])[name](boom))).toStrictEqual(
      new TypeError(`${name}() of an empty iterator needs an initial value.`),
    );
    expect(from([])[name](boom, undefined)).toBeUndefined();
  });
});

test.each([
  ['find', [(x) => x % 2], 1, 2],
  ['findLast', [(x) => x % 2], 3, 2],
  ['first', [], 0, 1],
  ['last', [], 4, 1],
])('%s stops at its item and closes', (name, args, expected, pulls) => {
  const [input, stats] = tracked(upTo(5));
  expect(input[name](...args)).toBe(expected);
  expect(stats).toMatchObject({ pulls, closes: 1 });
  expect(from([])[name](...args)).toBeUndefined();
});

test('count pulls every item, and refuses an endless iterator at once', () => {
  const seen = jest.fn();
  expect(range(0, 3).tap(seen).count()).toBe(3);
  expect(seen).toHaveBeenCalledTimes(3);
  const endless = rangeFrom(0).tap(boom);
  expect(thrownBy(() => endless.count())).toStrictEqual(
    new RangeError('count() cannot reach the end of an endless iterator. Call .take(n) first.'),
  );
  expect(endless.size).toBe(0);
});

describe('join', () => {
  test.each([[undefined], [''], [null], [0]])(
    'matches an array, from either end, with separator %p',
    (separator) => {
      const items = [
        1,
        null,
        undefined,
        [2, 3],
        '',
        false,
        { toString: () => 'text', valueOf: () => 0 },
      ];
      for (const capability of [F, B])
        expect(sized(items, capability).join(separator)).toBe(items.join(separator));
    },
  );

  test('closes the input if the separator or an item cannot become text', () => {
    for (const [value, separator] of [
      [1, Symbol()],
      [Symbol(), ','],
    ]) {
      const [input, stats] = tracked([value, 2]);
      expect(() => input.join(separator)).toThrow(TypeError);
      expect(stats.closes).toBe(1);
    }
  });
});

describe('includes', () => {
  test('compares as an array does, and closes on a match', () => {
    expect([NaN, 0, '1', undefined].map((value) => from([NaN, -0, 1]).includes(value))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    const [input, stats] = tracked(upTo(5));
    input.includes(1);
    expect(stats).toMatchObject({ pulls: 2, closes: 1 });
  });

  test('skips at the end being read', () => {
    const found = (capability, skip) =>
      [1, 2, 3].filter((x) => sized([1, 2, 3], capability).includes(x, skip));
    expect([found(F, 0), found(F, 1), found(B, 1), found(F, Infinity)]).toEqual([
      [1, 2, 3],
      [2, 3],
      [1, 2],
      [],
    ]);
  });

  test.each([
    ['1', TypeError],
    [1.5, TypeError],
    [NaN, TypeError],
    [-1, RangeError],
    [-Infinity, RangeError],
    [2 ** 53, RangeError],
  ])('refuses a skip of %p', (skip, type) => {
    const [input, stats] = tracked([1]);
    const error = thrownBy(() => input.includes(1, skip));
    expect([error.constructor, error.message.startsWith('includes()'), stats.log]).toEqual([
      type,
      true,
      ['return'],
    ]);
  });
});

describe('drain', () => {
  function* work() {
    yield 'a';
    yield 'b';
    return 'result';
  }

  test("it runs to the end and gives the generator's result", () => {
    const callback = jest.fn(() => true);
    expect(from(work()).drain(callback)).toBe('result');
    expect(callback.mock.calls).toEqual([
      ['a', 0],
      ['b', 1],
    ]);
    expect(() => from(work()).drain(boom)).toThrow(Boom);
  });

  test('the result is still there after pulls have passed it', () => {
    const steps = from(work());
    steps.nextN(9);
    expect(steps.drain()).toBe('result');
  });

  test('helpers do not pass it on', () => {
    const wrapped = [
      from(work()).map(String),
      from(work()).slice(),
      from(work()).reverse().reverse(),
      from([1]),
    ];
    expect(wrapped.map((steps) => steps.drain())).toEqual(Array(4).fill(undefined));
  });
});
