import { concat, from, merge, range, zip } from '../../../src';
import {
  EXPECTED_TABLE,
  goodArguments,
  HELPERS,
  WITH_CALLBACK,
  WITH_COUNT,
} from '../../support/helpers';
import { Boom, boom, D, DONE, item, thrownBy, tracked, upTo } from '../../support/sources';

const LAZY = HELPERS.filter((name) => EXPECTED_TABLE[name][D] !== 'value' && name !== 'toAsync');

/** A front to pull, with any sibling closed. */
function only(result) {
  const [iterator, sibling] = [result].flat();
  sibling?.return();
  return 'next' in iterator ? iterator : iterator.reverse();
}

const BUILDERS = [
  ...LAZY.filter((name) => name !== 'flat').map((name) => {
    const args =
      name.startsWith('drop') && name.endsWith('While') ? [() => false] : goodArguments(name);
    return [name, (input) => only(input[name](...args))];
  }),
  ['flat', (input) => input.map((x) => [x]).flat()],
  ['merge', (input) => merge([input, [3]], (a, b) => a - b)],
  ['concat', (input) => concat([], input)],
  ['zip', (input) => zip([input, range(0, 3)])],
];

const STOPS = {
  'return before any pull': (iterator) => [iterator.return(), iterator.return()],
  break(iterator) {
    for (const value of iterator) return value;
  },
  'an early exit': (iterator) => iterator.some(() => true),
  'a throw': (iterator) => expect(() => iterator.forEach(boom)).toThrow(Boom),
  'a bad argument': (iterator) => expect(() => iterator.take(-1)).toThrow(RangeError),
  using(iterator) {
    using held = iterator;
    held.next();
  },
};

describe.each(BUILDERS)('%s', (name, build) => {
  test.each(Object.keys(STOPS))('closes its input once on %s, unless borrowed', (stop) => {
    const [input, stats] = tracked(upTo(9));
    const iterator = build(input);
    STOPS[stop](iterator);
    expect(iterator.next()).toEqual(DONE);
    expect(stats).toMatchObject({ closes: name === 'borrow' ? 0 : 1, misuses: 0 });
  });

  test('has finished with its input when it reports done', () => {
    const [input, stats] = tracked(upTo(9));
    const iterator = build(input);
    while (!iterator.next().done);
    expect(stats).toMatchObject({ finished: true, misuses: 0 });
  });

  test('neither closes nor pulls again an input that threw', () => {
    const [input, stats] = tracked(upTo(9), D, { failAt: 0 });
    const iterator = build(input);
    expect(() => iterator.next()).toThrow(Boom);
    expect(iterator.next()).toEqual(DONE);
    expect(iterator.return()).toEqual(DONE);
    expect(iterator.size).toBe(0);
    expect(stats).toMatchObject({ pulls: 1, closes: 0, misuses: 0 });
  });

  test.each(['next', 'return'])('refuses %s from inside its own pull, and carries on', (method) => {
    const errors = [];
    const iterator = build(range(0, 9).tap(() => errors.push(thrownBy(() => iterator[method]()))));
    expect(iterator.toArray()).toEqual(build(range(0, 9)).toArray());
    expect(errors[0]).toBeInstanceOf(TypeError);
    expect(errors[0].message).toMatch(/already running.*inside its own pull.*forEach/);
  });
});

describe.each(WITH_CALLBACK)('the callback of %s', (name) => {
  const run = (input, callback) => input[name](callback)?.toArray?.();

  test('closes the input if it throws, and its error wins', () => {
    const [input, stats] = tracked(upTo(5), D, { failToClose: true });
    expect(() => run(input, boom)).toThrow(Boom);
    expect(stats.closes).toBe(1);
  });

  test('must be a function', () => {
    const [input, stats] = tracked(upTo(5), D, { failToClose: true });
    expect(thrownBy(() => input[name](5))).toStrictEqual(
      new TypeError(`${name}() needs a function, but got 5.`),
    );
    expect(stats.log).toEqual(['return']);
  });

  test('is called with no this', () => {
    const callback = jest.fn(() => []);
    run(range(0, 3), callback);
    expect(new Set(callback.mock.contexts)).toEqual(new Set([undefined]));
  });
});

describe.each([...WITH_COUNT, 'unpack'])('the count of %s', (name) => {
  test.each([
    [NaN, RangeError],
    ['aaa', RangeError],
    [-1, RangeError],
    [-Infinity, RangeError],
    [2 ** 53, RangeError],
    [1n, TypeError],
    [Symbol(), TypeError],
  ])('cannot be %p', (count, type) => {
    const [input, stats] = tracked(upTo(5));
    const error = thrownBy(() => input[name](count, 0));
    expect(error).toBeInstanceOf(type);
    expect(error.message).toMatch(new RegExp(`^${name}\\(\\) needs a (count from 0|number, but)`));
    expect(stats.log).toEqual(['return']);
  });

  test('closes the input if converting it throws', () => {
    const [input, stats] = tracked(upTo(5));
    expect(() => input[name]({ valueOf: boom }, 0)).toThrow(Boom);
    expect(stats.log).toEqual(['return']);
  });
});

test('an error from closing reaches the caller when there is no other', () => {
  const open = () => tracked(upTo(5), D, { failToClose: true })[0];
  const stops = [
    () => open().map(String).return(),
    () => open().first(),
    () => open().take(0).next(),
  ];
  for (const stop of stops) expect(stop).toThrow('failed to close');
});

test("a consumer's callback may pull or close what it consumes", () => {
  const numbers = range(0, 9).map((x) => x);
  const seen = [];
  numbers.forEach((x) => {
    seen.push([x, numbers.next().value, numbers.nextLast().value]);
    if (x === 2) numbers.return();
  });
  expect(seen).toEqual([
    [0, 1, 8],
    [2, 3, 7],
  ]);
});

test("a helper's callback may pull its input", () => {
  const input = from([1, 2, 3, 4]).map((x) => x);
  expect(input.map((x) => x + input.next().value).toArray()).toEqual([3, 7]);
});

test.each(['drop', 'take'])('%s is guarded while it is being skipped over', (name) => {
  const errors = [];
  const inner = range(0, 9)
    .tap(() => errors.push(thrownBy(() => inner.next())))
    [name](2);
  expect(inner.drop(1).next()).toEqual(item(name === 'drop' ? 3 : 1));
  expect(errors.every((error) => error instanceof TypeError)).toBe(true);

  const failing = range(0, 9).tap(boom)[name](2);
  expect(() => failing.drop(1).next()).toThrow(Boom);
  expect(failing.size).toBe(0);
  expect(failing.drop(1).next()).toEqual(DONE);
});

test.each(['map', 'filter', 'flatMap', 'takeWhile', 'dropWhile'])(
  'the callback of %s cannot pull its own helper',
  (name) => {
    const iterator = range(0, 9)[name](() => iterator.next());
    expect(() => iterator.next()).toThrow(/already running/);
  },
);

test('reverse is guarded too, over a source that has no guard of its own', () => {
  const reversed = from({
    length: 2,
    get 1() {
      return reversed.next();
    },
  }).reverse();
  expect(() => reversed.next()).toThrow(/already running/);
  expect(reversed.next()).toEqual(DONE);
});

test('a helper cannot be skipped over from inside its own pull', () => {
  const owner = range(0, 9);
  const view = owner
    .tap(() => expect(() => view.drop(1).next()).toThrow(/already running/))
    .borrow();
  expect(view.next()).toEqual(item(0));
  expect(view.size).toBe(8);
  view.return();
  expect(view.drop(2).next()).toEqual(DONE);
  expect(owner.size).toBe(8);
});
