import { inspect } from 'node:util';
import { from, range, rangeFrom } from '../../../../src';
import { B, sized, tracked, upTo } from '../../../support/sources';

describe.each(['forEach', 'some', 'every'])('%s', (name) => {
  const goOn = name === 'every';

  test('passes thisArg', () => {
    const callback = jest.fn();
    from([1])[name](callback, 0);
    expect(callback.mock.contexts).toEqual([0]);
  });

  test('gives a three-parameter callback the items seen, latest first', () => {
    const memos = [];
    const remember = function (x, index, memo) {
      memos.push([this, ...memo]);
      return goOn;
    };
    from('abc')[name](remember, 'this');
    sized(['a', 'b'], B)[name](remember, 'back');
    expect(memos.map((memo) => memo.join(' '))).toEqual([
      'this a',
      'this b a',
      'this c b a',
      'back b',
      'back a b',
    ]);
  });

  test('gives any other callback an empty memo', () => {
    const callback = jest.fn(() => goOn);
    from('ab')[name](callback);
    expect(callback.mock.calls).toEqual([
      ['a', 0, []],
      ['b', 1, []],
    ]);
  });
});

test('forEach ignores what its callback returns, and returns undefined', () => {
  const callback = jest.fn((x) => x);
  expect(from([true, false, undefined, 1]).forEach(callback)).toBeUndefined();
  expect(callback).toHaveBeenCalledTimes(4);
});

test('on no items, some is false and every is true', () => {
  expect(from([]).some(Boolean)).toBe(false);
  expect(from([]).every(Boolean)).toBe(true);
});

describe('memo', () => {
  const atThirdItem = (check) =>
    from('abc').forEach((x, index, memo) => index === 2 && check(memo));

  test('behaves as an array', () => {
    expect.assertions(11);
    atThirdItem((memo) => {
      expect(Array.isArray(memo)).toBe(true);
      expect(memo.length).toBe(3);
      expect(memo[3]).toBeUndefined();
      expect(memo[-1]).toBeUndefined();
      expect(memo['01']).toBeUndefined();
      expect(memo.at(-1)).toBe('a');
      expect(memo.indexOf('c')).toBe(0);
      expect(JSON.stringify(memo)).toBe('["c","b","a"]');
      expect(inspect(memo)).toEqual("[ 'c', 'b', 'a' ]");
      expect(Object.getOwnPropertyDescriptor(memo, 0).value).toBe('c');
      expect(Reflect.ownKeys(memo)).toEqual(['0', '1', '2', 'length']);
    });
  });

  test.each([
    (memo) => (memo[0] = 1),
    (memo) => memo.pop(),
    (memo) => Object.freeze(memo),
    (memo) => Object.defineProperty(memo, 0, {}),
    (memo) => Object.setPrototypeOf(memo, null),
  ])('is read-only: %s', (change) => expect(() => atThirdItem(change)).toThrow(/read-only/));

  test('copes with a long input', () => {
    expect(range(0, 200_000).every((x, index, memo) => memo[0] === x && memo[index] === 0)).toBe(
      true,
    );
  });
});

describe('limit', () => {
  test.each([
    [5, 3, 9, undefined, { pulls: 4, closes: 1 }],
    [5, 3, 3, undefined, { pulls: 4, closes: 1 }],
    [5, 3, 2, true, { pulls: 3, closes: 1 }],
    [3, 3, 9, false, { pulls: 4, closes: 0 }],
    [1, 0, 0, undefined, { pulls: 1, closes: 1 }],
    [0, 0, 0, false, { pulls: 1, closes: 0 }],
    [5, Infinity, 9, false, { pulls: 6, closes: 0 }],
  ])('of %p items, %p tests for item %p give %p', (length, limit, wanted, found, counts) => {
    for (const name of ['some', 'every']) {
      const [input, stats] = tracked(upTo(length));
      const callback = jest.fn((x) => (x === wanted) === (name === 'some'));
      expect(input[name](callback, undefined, limit)).toBe(
        name === 'some' || found === undefined ? found : !found,
      );
      expect(callback.mock.calls.length).toBeLessThanOrEqual(limit);
      expect(stats).toMatchObject(counts);
    }
  });

  test('works with memo on an endless iterator, and is checked as a count', () => {
    expect(rangeFrom(0).every((x, index, memo) => memo[0] === x, undefined, 50)).toBeUndefined();
    const [input, stats] = tracked([1]);
    expect(() => input.some(Boolean, undefined, -1)).toThrow(RangeError);
    expect(stats.closes).toBe(1);
  });
});
