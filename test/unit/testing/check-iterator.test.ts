import { createSecretKey } from 'node:crypto';
import { runInNewContext } from 'node:vm';
import { from, fromAsync, range } from '../../../src';
import { checkIterator } from '../../../src/testing';
import { Boom, boom, CAPABILITIES, DONE, item, restrict, upTo } from '../../support/sources';

/** A right iterator over 0 up to `length`, but for what `change` puts in its place. */
const planted = (length, change) => () => {
  const state = { low: 0, high: length };
  const right = {
    next: () => (state.low < state.high ? item(state.low++) : DONE),
    nextLast: () => (state.low < state.high ? item(--state.high) : DONE),
  };
  return Object.defineProperties(
    { ...right },
    Object.getOwnPropertyDescriptors(change(state, right, length)),
  );
};

const FAULTS = {
  'ends that cross': [
    (state) => ({ nextLast: () => (state.high > 0 ? item(--state.high) : DONE) }),
    /must not cross/,
  ],
  'an item lost where they meet': [
    (state, right, length) => ({
      next: () => (state.high < length && state.low + 1 === state.high ? DONE : right.next()),
    }),
    /done too early, and has lost \d+, the item at index/,
  ],
  'an end that comes back to life': [
    (state, right) => ({
      nextLast: () => (state.wasDone ? item(0) : right.nextLast()),
      next: () => {
        const result = right.next();
        state.wasDone = result.done;
        return result;
      },
    }),
    /came back to life/,
  ],
  'a false size': [
    (state, _right, length) => ({
      get size() {
        return length - state.low;
      },
    }),
    /Its size is \d+, but the number of items left is/,
  ],
  'a wrong item': [
    (_state, right) => ({ nextLast: () => ({ ...right.nextLast(), value: 'x' }) }),
    /should have given/,
  ],
  'no result': [() => ({ next: () => undefined }), /must give an object/],
};

const asAsync = (open) => () => {
  const sync = open();
  return {
    next: async () => sync.next(),
    nextLast: async () => sync.nextLast(),
    get size() {
      return sync.size;
    },
  };
};

describe.each([3, 40])('with %i items', (length) => {
  test.each(Object.entries(FAULTS))('it finds %s', async (_, [change, message]) => {
    await expect(checkIterator(planted(length, change), upTo(length))).rejects.toThrow(message);
    await expect(checkIterator(asAsync(planted(length, change)), upTo(length))).rejects.toThrow(
      message,
    );
  });

  test.each(CAPABILITIES)('it passes a right iterator that is %s', async (capability) => {
    await checkIterator(() => restrict(range(0, length), capability), upTo(length));
    await checkIterator(() => restrict(fromAsync(upTo(length)), capability), upTo(length));
  });
});

test('it shows a shortest run, and what each call gave', async () => {
  const [change] = FAULTS['ends that cross'];
  await expect(checkIterator(planted(1, change), [0])).rejects.toThrow(
    new Error(
      [
        'checkIterator() found a fault in this run of calls:',
        '  next() gave 0',
        '  nextLast() gave 0',
        'It should be done, as every item has been given. The two ends share the items, and must not cross.',
      ].join('\n'),
    ),
  );
});

test('the shortest run need not be the first that fails', async () => {
  const [change] = FAULTS['a wrong item'];
  await expect(checkIterator(planted(9, change), upTo(9))).rejects.toThrow(
    /calls:\n {2}nextLast\(\) gave 'x'\nIt should/,
  );
});

test('it tries every order of up to 10 items', async () => {
  const open = planted(10, (state, right) => {
    let order = '';
    const noting = (name, mark) => () => ((order += mark) === 'fbbfbfffbf' ? DONE : right[name]());
    return { next: noting('next', 'f'), nextLast: noting('nextLast', 'b') };
  });
  await expect(checkIterator(open, upTo(10))).rejects.toThrow('done too early');
});

test('a long run is shown by its end, the same each time', async () => {
  const [change] = FAULTS['an item lost where they meet'];
  const message = () =>
    checkIterator(planted(500, change), upTo(500)).catch((error) => error.message);
  expect(await message()).toMatch(/first \d+ of next\(\) and \d+ of nextLast\(\), all right/);
  expect(await message()).toBe(await message());
});

test("an iterator's error is the cause, and the iterator is closed", async () => {
  const close = jest.fn();
  const failure = await checkIterator(() => ({ next: boom, return: close }), []).catch(
    (error) => error,
  );
  expect(failure.cause).toBeInstanceOf(Boom);
  expect(close).toHaveBeenCalledTimes(1);
});

test('items are compared deeply and strictly, from any realm', async () => {
  await checkIterator(() => from(runInNewContext('[{ id: [1] }]')), [{ id: [1] }]);
  await expect(checkIterator(() => from([{ id: '1' }]), [{ id: 1 }])).rejects.toThrow(
    'should have given',
  );
});

describe('items of classes', () => {
  class Point {
    constructor(public x) {}
  }
  class Size {
    constructor(public x) {}
  }
  const cyclic = (id) => {
    const node = { id };
    return Object.assign(node, { node });
  };
  const shared = (byte) => new Uint8Array(new SharedArrayBuffer(1)).fill(byte).buffer;
  const linked = (length, last) => Array.from({ length }).reduce((next) => ({ next }), { last });
  const foreign = (code) => runInNewContext(code);

  test.each([
    [new URL('https://a.test'), new URL('https://a.test'), new URL('https://b.test')],
    [new URLSearchParams('a=1'), new URLSearchParams('a=1'), new URLSearchParams('a=2')],
    [new Point(1), new Point(1), new Size(1)],
    [new Point(1), { x: 1 }, { x: 2 }],
    [{ x: 1 }, new Point(1), new Point(2)],
    [new Map(), new Map(), {}],
    [new URL('https://a.test'), new URL('https://a.test'), {}],
    [Buffer.of(1), Buffer.of(1), Uint8Array.of(1)],
    [shared(1), shared(1), shared(2)],
    [new DataView(shared(1)), new DataView(shared(1)), new DataView(shared(2))],
    [createSecretKey('a'), createSecretKey('a'), createSecretKey('b')],
    [Object(Symbol.for('a')), Object(Symbol.for('a')), Object(Symbol.for('b'))],
    [new DOMException('a'), new DOMException('a'), new DOMException('b')],
    [new AggregateError([1]), new AggregateError([1]), new AggregateError([2])],
    [/a/g, /a/g, /a/i],
    [new Set([[1], [2]]), new Set([[2], [1]]), new Set([[1], [1]])],
    [
      new Map([
        [[1], 1],
        [[1], 2],
      ]),
      new Map([
        [[1], 2],
        [[1], 1],
      ]),
      new Map([
        [[1], 1],
        [[1], 1],
      ]),
    ],
    [
      new Set([cyclic(1), cyclic(2)]),
      new Set([cyclic(2), cyclic(1)]),
      new Set([cyclic(1), cyclic(3)]),
    ],
    [linked(10_000, 1), linked(10_000, 1), linked(10_000, 2)],
    [new Point(foreign('[1]')), new Point([1]), new Point([2])],
    [foreign('new Map([[1, {}]])'), new Map([[1, {}]]), new Map([[1, []]])],
    [foreign('new Set([1, 2])'), new Set([2, 1]), new Set([1, 3])],
    [foreign('new Date(1)'), new Date(1), new Date(2)],
    [foreign('Uint8Array.of(1)'), Uint8Array.of(1), Int8Array.of(1)],
    [foreign('new RangeError("a")'), new RangeError('a'), new RangeError('b')],
    [Object.assign(Object.create(null), { x: 1 }), { x: 1 }, { x: 1, y: undefined }],
    [cyclic(1), cyclic(1), cyclic(2)],
  ])('case %#: they equal only their like', async (given, equal, unequal) => {
    await checkIterator(() => from([[given]]), [[equal]]);
    await expect(checkIterator(() => from([[given]]), [[unequal]])).rejects.toThrow('should have');
  });

  test('what both sides share is not walked', async () => {
    const read = jest.fn();
    const table = Object.defineProperty({}, 'rows', { get: read, enumerable: true });
    const items = () => [{ table }, new Set([table]), new Map([[table, table]])];
    await checkIterator(() => from(items()), items());
    expect(read).not.toHaveBeenCalled();
  });

  test('a comparison that cannot be made is no fault of the iterator, which is closed', async () => {
    const cause = new Error('locked');
    const locked = {
      get x() {
        throw cause;
      },
    };
    const iterator = from([locked, 2]);
    await expect(checkIterator(() => iterator, [{ x: 1 }, 2])).rejects.toMatchObject({
      message: expect.stringContaining('could not compare the item at index 0: Error: locked'),
      cause,
    });
    expect(iterator.next().done).toBe(true);
  });
});

test('a collection is tested by its iterator', () =>
  checkIterator(async () => new Set([1, 2]), [1, 2]));

test('bad arguments are named', async () => {
  const once = range(0, 2);
  await expect(checkIterator(once, [])).rejects.toThrow('needs a function');
  await expect(checkIterator(() => once)).rejects.toThrow('needs an array');
  await expect(checkIterator(() => 1, [])).rejects.toThrow('needs open() to return an iterator');
  await expect(checkIterator(() => once, [0, 1])).rejects.toThrow('a new iterator each time');
});
