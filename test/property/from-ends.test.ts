import fc from 'fast-check';
import { from, fromEnds, fromEndsAsync } from '../../src';
import * as fn from '../../src/fn';
import { checkIterator } from '../../src/testing';
import { ends, often, probe } from '../support/sources';

const byTime = (a, b) => a.time - b.time;
const idOf = ({ id }) => id;
const rowsOf = (times) => times.map((time, id) => ({ time, id }));
const times = fc.array(fc.nat(6), { maxLength: 12 });
const sorted = times.map((all) => rowsOf(all.sort()));
const openers = fc.constantFrom(fromEnds, fromEndsAsync);

/** The ids that mixed pulls give, in order of id, or the error's message. */
async function outcome(open, up, down, rule, methods) {
  const cursor = (rows) => () => (open === fromEnds ? rows : rows.map(async (row) => row));
  const rows = open({ forward: cursor(up), backward: cursor(down), ...rule });
  const ids = [];
  try {
    for (let turn = 0; ; turn++) {
      const { done, value } = await rows[methods[turn % methods.length] ?? 'next']();
      if (done) return ids.sort((a, b) => a - b);
      ids.push(value.id);
    }
  } catch (error) {
    return error.message;
  }
}

test('with compare and key, each row comes once, however each cursor orders its ties', () =>
  fc.assert(
    fc.asyncProperty(openers, sorted, fc.boolean(), ends, async (open, rows, mirrors, methods) => {
      const down = mirrors ? rows.toReversed() : rows.toSorted((a, b) => byTime(b, a));
      const ids = await outcome(open, rows, down, { compare: byTime, key: idOf }, methods);
      expect(ids).toEqual(rows.map(idOf));
    }),
    often(3),
  ));

test('with only one of them, a tie gives every row or an error that names it', () =>
  fc.assert(
    fc.asyncProperty(
      openers,
      sorted,
      fc.constantFrom({ compare: byTime }, { key: ({ time }) => time }),
      ends,
      async (open, rows, rule, methods) => {
        const ids = await outcome(open, rows, rows.toReversed(), rule, methods);
        const hasTie = new Set(rows.map(({ time }) => time)).size < rows.length;
        if (hasTie && typeof ids === 'string') expect(ids).toMatch(/\btie\b/);
        else expect(ids).toEqual(rows.map(idOf));
      },
    ),
    often(5),
  ));

test('an order that compare does not share gives every row or an error that names it', () =>
  fc.assert(
    fc.asyncProperty(
      openers,
      fc.uniqueArray(fc.nat(30), { maxLength: 10 }).map(rowsOf),
      fc.boolean(),
      fc.constantFrom(idOf, undefined),
      ends,
      async (open, given, forgetsToReverse, key, methods) => {
        const rows = forgetsToReverse ? given.toSorted(byTime) : given;
        const down = forgetsToReverse ? rows : rows.toReversed();
        const ids = await outcome(open, rows, down, { compare: byTime, key }, methods);
        if (typeof ids === 'string') expect(ids).toMatch(/not in (a|de)scending order/);
        else expect(ids).toEqual(given.map(idOf));
      },
    ),
    often(5),
  ));

describe('by size', () => {
  const bySize = (items, size = items.length) => ({
    forward: () => items,
    backward: () => items.toReversed(),
    size,
  });

  test('any items come once, with their size and indexes', () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.nat(2), { maxLength: 6 }), async (items) => {
        for (const open of [fromEnds, fromEndsAsync, (ends) => from(fn.fromEnds(ends))]) {
          expect(open(bySize(items)).size).toBe(items.length);
          await checkIterator(
            () => open(bySize(items)).map((item, index) => [index, item]),
            [...items.entries()],
          );
        }
      }),
      often(0.2),
    ));

  test('no cursor is pulled past the size, and both are closed', () => {
    const [forward, backward] = [probe([1, 2, 3]), probe([3, 2, 1])];
    const both = fromEnds({
      forward: () => forward.iterator,
      backward: () => backward.iterator,
      size: 3,
    });
    expect([both.nextLast().value, ...both]).toEqual([3, 1, 2]);
    expect([forward.stats.log, backward.stats.log]).toEqual([
      ['next', 'next', 'return'],
      ['next', 'return'],
    ]);
  });

  test('a cursor that ends too soon is a RangeError', async () => {
    expect(() => fromEnds(bySize([1], 3)).toArray()).toThrow(
      new RangeError(
        'fromEnds({ size }) needs 2 more, but forward() has no items left. Correct the size.',
      ),
    );
    await expect(fromEndsAsync(bySize([], 1)).last()).rejects.toThrow(RangeError);
  });

  test.each([-1, 1.5, NaN, 'many'])('a size of %p throws at the call', (size) => {
    expect(() => fromEnds(bySize([], size))).toThrow(RangeError);
  });

  test.each([{ compare: (a, b) => a - b }, { key: (x) => x }])(
    'a size is ignored beside %p',
    (more) => {
      const both = fromEnds({ ...bySize([1, 2], -1), ...more });
      expect([both.size, both.toArray()]).toEqual([undefined, [1, 2]]);
    },
  );
});
