import { configure, from, fromAsync, range } from '../../../src';
import * as fn from '../../../src/fn';
import { probe, silent, upTo } from '../../support/sources';

describe.each([
  ['from', from],
  ['fromAsync', fromAsync],
  ["deiter/fn's from", (source, options) => from(fn.from(source, options))],
])('%s', (_, open) => {
  const declared = (length, size) => {
    const { iterator, stats } = probe(upTo(length));
    return [() => open(iterator, { size }), stats];
  };

  test('indexes from the back count from the front', async () => {
    const [items] = declared(5, 5);
    expect(
      await items()
        .map((_x, index) => index)
        .last(),
    ).toBe(4);
  });

  test.each([
    ['entries', [], [4, 4]],
    ['stepBy', [2], 4],
    ['zipWith', [[...'abcde']], [4, 'e']],
  ])('%s needs no buffer', async (helper, args, last) => {
    const [items, stats] = declared(5, 5);
    configure({ bufferLimit: 0 });
    expect(
      await items()
        [helper](...args)
        .last(),
    ).toEqual(last);
    expect(stats.pulls).toBe(1);
  });

  test('the size falls with each pull', async () => {
    const items = declared(3, 3)[0]();
    await items.nextLast();
    expect(items.size).toBe(2);
  });

  test.each([-1, NaN, 1.5, 'many', 2 ** 53])(
    'a size of %p throws at the call, and closes',
    (size) => {
      const [items, stats] = declared(1, size);
      expect(items).toThrow(RangeError);
      expect(stats.closes).toBe(1);
    },
  );

  test('a size that differs from a known one throws at the call', () => {
    expect(() => open([1, 2], { size: 3 })).toThrow(/needs the source's own size, 2, but got 3/);
    expect(() => open(range(0, 2), { size: 1 })).toThrow(RangeError);
  });

  test('a size that is known already keeps the skips', async () => {
    expect(await open(range(0, 1e15), { size: 1e15 }).at(5e14)).toBe(5e14);
  });

  test.each([
    [2, /told of 3 items, but the source has only 2/, 0],
    [4, /told of 3 items, but the source has more/, 1],
  ])('with %i items, a size of 3 is shown to be false', async (length, message, closes) => {
    const [items, stats] = declared(length, 3);
    await expect(async () => items().toArray()).rejects.toThrow(message);
    expect(stats.closes).toBe(closes);
  });

  test("drain still gives an iterator's last value", async () => {
    const work = { next: () => ({ done: true, value: 'done' }) };
    expect(await open(work, { size: 0 }).drain()).toBe('done');
  });
});

test('a declared size counts an item that is on its way', () => {
  const items = fromAsync(silent().iterator, { size: 2 });
  void items.next();
  expect(items.size).toBe(2);
});
