import { configure, from, range, repeat } from '../../../../src';
import { D, tracked, upTo } from '../../../support/sources';
import { recordWarnings } from '../../../support/warnings';

const warnings = recordWarnings();
const withIndex = (x, index) => [x, index];
const unsized = () => tracked([1, 2, 3])[0];

describe.each([
  ['sync', (iterator) => iterator],
  ['async', (iterator) => iterator.toAsync()],
])('%s', (_, lift) => {
  test.each(['map', 'filter', 'flatMap', 'tap'])(
    "with 'throw', %s fails before its callback, names the ways out and closes",
    async (helper) => {
      configure({ negativeIndex: 'throw' });
      const [input, stats] = tracked([1, 2, 3], D);
      const callback = jest.fn(withIndex);
      const chain = lift(input)[helper](callback);
      await chain.next();
      const error = await (async () => chain.nextLast())().catch((thrown) => thrown);
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toMatch(
        new RegExp(`^${helper}\\(\\).*drop\\(n\\).*entries\\(\\).*negativeIndex: 'allow'`),
      );
      expect(callback.mock.calls).toEqual([[1, 0]]);
      expect(stats.closes).toBe(1);
    },
  );

  test.each([
    () => lift(from([1, 2])).map(withIndex),
    () => lift(unsized()).map((x) => x),
    () => lift(unsized().map(String)).map(JSON.parse),
    () => lift(unsized()).takeLastWhile(withIndex),
    () => lift(unsized()).dropLastWhile((x, index) => index === -1),
    () => lift(unsized()).reverse().map(withIndex).reverse(),
  ])('%s does not throw', async (open) => {
    configure({ negativeIndex: 'throw' });
    expect(await open().findLast(withIndex)).toBeDefined();
  });

  describe.each(
    'findLast findLastIndex takeLastWhile dropLastWhile forEach some every drain sum minBy maxBy'.split(
      ' ',
    ),
  )('%s', (helper) => {
    const read = async (input, callback) => {
      const result = lift(input.takeLast(3))[helper](callback);
      await (result?.toArray?.() ?? result);
    };

    test.each(['warn', 'throw'])("warns once under '%s'", async (negativeIndex) => {
      configure({ negativeIndex });
      await read(unsized(), (_x, index) => index);
      expect(warnings()).toEqual([expect.stringContaining(`${helper}() is read from the back`)]);
    });

    test.each([
      ['the size is known', () => from([1]), (_x, index) => index],
      ['there is no item', () => tracked([])[0], (_x, index) => index],
      ['its callback declares no index', unsized, (x) => x],
      ['its callback is a built-in', unsized, Math.max],
    ])('says nothing if %s', async (_, open, callback) => {
      configure({ negativeIndex: 'warn' });
      await read(open(), callback);
      expect(warnings()).toEqual([]);
    });
  });

  test('for reduceRight, the index is the third parameter', async () => {
    configure({ negativeIndex: 'warn' });
    await lift(unsized()).reduceRight((total, x) => total + x);
    expect(warnings()).toEqual([]);
    await lift(unsized()).reduceRight((total, _x, index) => total + index);
    expect(warnings()).toHaveLength(1);
  });
});

test('no item means no index', () => {
  configure({ negativeIndex: 'throw' });
  expect(tracked([])[0].map(withIndex).last()).toBeUndefined();
});

test('a bound callback, and an endless input, count too', () => {
  configure({ negativeIndex: 'throw' });
  expect(() => unsized().map(withIndex.bind(null)).last()).toThrow(/-1, -2/);
  expect(() => repeat(1).map(withIndex).last()).toThrow(/-1, -2/);
});

test("'warn' warns once, 'allow' never, and the indexes stay", () => {
  const read = () => unsized().map(withIndex).last();
  expect(read()).toEqual([3, -1]);
  expect(warnings()).toEqual([]);
  configure({ negativeIndex: 'warn' });
  expect(upTo(2).map(read)).toEqual(Array(2).fill([3, -1]));
  expect(warnings()).toEqual([expect.stringMatching(/^deiter: map\(\) is read from the/)]);
  configure({ negativeIndex: 'throw' });
  expect(read).toThrow(TypeError);
});

test("the default is 'warn'", async () => {
  jest.resetModules();
  const fresh = await import('../../../../src');
  fresh.from('ab').map(withIndex).last();
  expect(warnings()).toHaveLength(1);
});

test.each(['map', 'filter', 'flatMap', 'tap'])(
  'a generated loop does not hide it: %s',
  (helper) => {
    const read = () =>
      range(0, 300_000).filter(Number.isFinite)[helper](withIndex).reverse().count();
    read();
    configure({ negativeIndex: 'throw' });
    expect(read).toThrow(/-1, -2/);
  },
);

test('a bad setting is refused, and changes no other', () => {
  expect(() => configure({ negativeIndex: true, bufferLimit: 0 })).toThrow(
    /needs 'warn', 'throw' or 'allow' for negativeIndex/,
  );
  expect(from([1]).toArray()).toEqual([1]);
});
