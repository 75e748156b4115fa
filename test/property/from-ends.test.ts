import fc from 'fast-check';
import { fromEnds, fromEndsAsync } from '../../src';
import { ends, often } from '../support/sources';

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
