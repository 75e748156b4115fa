import { ClassicLevel } from 'classic-level';
import path from 'node:path';
import BTree from 'sorted-btree';
import { configure, fromEnds, fromEndsAsync } from '../../../src';
import { scratchFolder } from '../../support/files';
import { B, Boom, boom, DONE, F, probe, readMixed, upTo } from '../../support/sources';

const { folder } = scratchFolder();
const byKey = ([a], [b]) => a - b;

function treeOf(length) {
  const tree = new BTree(upTo(length).map((key) => [key, `row ${key}`]));
  const forward = jest.fn(() => tree.entries());
  return { tree, forward, backward: () => tree.entriesReversed() };
}

describe.each([{ compare: byKey }, { key: ([key]) => key }])('over a B-tree, with %p', (rule) => {
  test('the ends meet and do not cross', () => {
    const rows = fromEnds({ ...treeOf(6), ...rule });
    const keys = upTo(8).map((turn) => (turn % 2 ? rows.nextLast() : rows.next()).value?.[0]);
    expect(keys).toEqual([0, 5, 1, 4, 2, 3, undefined, undefined]);
  });

  test.each([['next'], ['nextLast'], ['nextLast', 'next', 'next']])(
    'any mix of pulls gives every row',
    (...methods) => {
      for (const length of [0, 1, 2, 7, 200]) {
        const store = treeOf(length);
        expect(readMixed(fromEnds({ ...store, ...rule }), methods)).toEqual(store.tree.toArray());
      }
    },
  );

  test('the last 20 never open the forward cursor', () => {
    const store = treeOf(100);
    expect(
      fromEnds({ ...store, ...rule })
        .slice(-20)
        .toArray(),
    ).toEqual(store.tree.toArray().slice(-20));
    expect(store.forward).not.toHaveBeenCalled();
  });
});

test('compare finds the meeting point after its row is deleted', () => {
  const store = treeOf(6);
  const rows = fromEnds({ ...store, compare: byKey });
  rows.nextLastN(3);
  store.tree.delete(3);
  expect(rows.map(([key]) => key).toArray()).toEqual([0, 1, 2]);
});

test('compare finds the meeting point if the other cursor still has the deleted rows', () => {
  const rows = fromEnds({
    forward: () => [0, 1, 4, 5],
    backward: () => [5, 4, 3, 2, 1, 0],
    compare: (a, b) => a - b,
  });
  expect(rows.nextLastN(3)).toEqual([3, 4, 5]);
  expect(rows.toArray()).toEqual([0, 1]);
});

describe('rows at the times 1, 2, 2, 2', () => {
  const rows = [1, 2, 2, 2].map((time, id) => [time, id]);
  const store = { forward: () => rows, backward: () => rows.toReversed(), compare: byKey };
  const key = ([, id]) => id;

  test('need a key to be read from both ends', () => {
    expect([...fromEnds({ ...store, key }).dropLast(1)]).toEqual(rows.slice(0, 3));
    expect(() => [...fromEnds(store).dropLast(1)]).toThrow(/items tie under compare.*Pass key/);
  });

  test('are read from one end as they are', () => {
    configure({ bufferLimit: 2 });
    for (const rule of [{ compare: boom }, { key: boom }]) {
      expect(
        fromEnds({ ...store, ...rule })
          .reverse()
          .count(),
      ).toBe(4);
    }
  });

  test('count as a buffer if the ends meet among them', () => {
    const read = (bufferLimit) => {
      configure({ bufferLimit });
      return fromEnds({ ...store, key })
        .dropLast(3)
        .count();
    };
    expect(read(3)).toBe(1);
    expect(() => read(2)).toThrow(/bufferLimit/);
  });
});

test('numbers compared as text are an error that names the cursor', () => {
  const ids = upTo(12).map(String);
  const store = { forward: () => ids, backward: () => ids.toReversed() };
  const compare = (a, b) => a.localeCompare(b);
  expect(() => [...fromEnds({ ...store, compare }).dropLast(1)]).toThrow(
    /items of forward\(\) are not in ascending order/,
  );
});

describe.each([fromEnds, fromEndsAsync])('%p', (open) => {
  const entered = async (rule) => {
    const [up, down] = [probe([1, 2, 3], F), probe([3, 2, 1], F)];
    const rows = open({ forward: () => up.iterator, backward: () => down.iterator, ...rule });
    await rows.nextLast();
    return [rows, () => [up.stats.closes, down.stats.closes]];
  };

  test('closes both cursors when they meet', async () => {
    const [rows, closes] = await entered({ key: Number });
    expect(await rows.toArray()).toEqual([1, 2]);
    expect(await rows.nextLast()).toEqual(DONE);
    expect(closes()).toEqual([1, 1]);
  });

  test.each([
    [boom, Boom],
    [(a, b) => a > b, /compare to return a number/],
    [() => NaN, /compare to return a number/],
  ])('closes them when compare is %s', async (compare, error) => {
    const [rows, closes] = await entered({ compare });
    await expect(async () => rows.next()).rejects.toThrow(error);
    expect(closes()).toEqual([1, 1]);
  });

  test('says which option is wrong', async () => {
    const good = { forward: () => [[1]], backward: () => probe([], B).iterator };
    expect(() => open()).toThrow(/needs { forward, backward, compare }/);
    expect(() => open(good)).toThrow(/\({ compare or key }\) needs a function/);
    expect(() => open({ ...good, key: 'id' })).toThrow(/\({ key }\) needs a function/);
    expect(() => open({ ...good, forward: [], key: String })).toThrow(
      /\({ forward }\) needs a function/,
    );
    await expect(async () => open({ ...good, key: (row) => row }).next()).rejects.toThrow(
      /a primitive/,
    );
    await expect(async () => open({ ...good, key: String }).nextLast()).rejects.toThrow(
      /backward-only/,
    );
  });
});

describe('over LevelDB', () => {
  const keys = upTo(50).map((n) => String(n).padStart(2, '0'));
  let db, opened, rows;

  beforeEach(async () => {
    db = new ClassicLevel(path.join(folder, 'db'));
    await db.batch(keys.map((key) => ({ type: 'put', key, value: 'row' })));
    opened = [];
    const cursor = (reverse) => () => {
      const iterator = db.keys({ reverse });
      opened.push({ reverse, close: jest.spyOn(iterator, 'close') });
      return iterator;
    };
    rows = fromEndsAsync({
      forward: cursor(false),
      backward: cursor(true),
      compare: (a, b) => a - b,
    });
  });
  afterEach(async () => {
    for (const { close } of opened) expect(close).toHaveBeenCalledTimes(1);
    await db.close();
  });

  test('the last 20 never open the forward cursor', async () => {
    expect(await rows.takeLast(20).toArray()).toEqual(keys.slice(-20));
    expect(opened.map(({ reverse }) => reverse)).toEqual([true]);
  });

  test('the ends meet at a row that has been deleted', async () => {
    expect(await rows.borrow().takeLast(10).toArray()).toEqual(keys.slice(40));
    await db.del('40');
    expect(await rows.toArray()).toEqual(keys.slice(0, 40));
  });
});

describe('where the ends meet', () => {
  const byTime = (a, b) => a.time - b.time;
  const rowsOf = (text) => text.split(' ').map((word) => ({ time: Number(word[0]), id: word }));
  const ids = (rows) => rows.map(({ id }) => id).join(' ');
  const open = (forward, backward, options = { compare: byTime, key: ({ id }) => id }) =>
    fromEnds({ forward: () => rowsOf(forward), backward: () => rowsOf(backward), ...options });

  test('only the present run of ties is held', () => {
    configure({ bufferLimit: 2 });
    const rows = open('1a 2a 3a 3b 4a 5a', '5a 4a 3b 3a 2a 1a');
    const pulled = 'next next next nextLast nextLast nextLast next'
      .split(' ')
      .map((end) => rows[end]().value?.id);
    expect(pulled).toEqual(['1a', '2a', '3a', '5a', '4a', '3b', undefined]);
  });

  test('an item from before a run of ties, once in it, is out of order', () => {
    const rows = open('2a 1a 2b', '2b 2a');
    rows.nextLast();
    rows.next();
    expect(() => rows.next()).toThrow('forward() are not in ascending order');
  });

  test('the backward cursor is named when it is the one out of order', () => {
    const rows = open('1a 2a 3a', '2a 3a 1a');
    rows.nextLastN(2);
    expect(() => rows.next()).toThrow('the items of backward() are not in descending order');
  });

  test('a cursor that agrees is not read any further', () => {
    const rows = open('1a 2a 0a', '2a 1a', { compare: byTime });
    expect(ids(rows.dropLast(1).toArray())).toBe('1a');
  });

  test('a cursor that has lost the last row, or has ties further on, is no error', () => {
    expect(ids(open('1a 3a', '3a', { compare: byTime }).dropLast(1).toArray())).toBe('1a');
    expect(ids(open('2a 3a 3b', '3b 1a', { compare: byTime }).dropLast(1).toArray())).toBe('2a');
  });

  test('keys are compared as a Set compares them, and undefined is a key', () => {
    const both = (items, key) =>
      fromEnds({ forward: () => items, backward: () => [...items].reverse(), key });
    expect(both([undefined, 1], (x) => x).toArray()).toEqual([undefined, 1]);
    expect(
      both([1, NaN], (x) => x)
        .dropLast(1)
        .toArray(),
    ).toEqual([1]);
    const zeros = fromEnds({ forward: () => [1, 0], backward: () => [-0, 1], key: (x) => x });
    expect(zeros.dropLast(1).toArray()).toEqual([1]);
  });

  test('two items with one key are explained', () => {
    const rows = open('1a 2a 3a 2b', '2b 3a 2a 1a', { key: ({ time }) => time });
    expect(() => rows.dropLast(1).toArray()).toThrow(
      /not forward\(\) in reverse order.*pass compare as well/,
    );
  });
});

test.each([
  [{ backward: 1 }, 'fromEnds({ backward }) needs'],
  [{ compare: 1, key: String }, 'fromEnds({ compare or key }) needs a function, but got 1'],
  [{ key: String, forward: async function* () {} }, 'Use fromEndsAsync()'],
])('the options %p are explained', (options, words) => {
  expect(() => fromEnds({ forward: () => [], backward: () => [], ...options }).next()).toThrow(
    words,
  );
});
