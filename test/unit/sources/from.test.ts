import { doubleEnded, from, range, repeat } from '../../../src';
import { B, Boom, boom, D, DONE, F, item, probe, thrownBy } from '../../support/sources';

describe('arrays', () => {
  test.each([[[1, 2]], [Uint8Array.of(1, 2)], [{ length: 2, 0: 1, 1: 2 }]])(
    '%p has both ends and a size',
    (source) => {
      const items = from(source);
      expect(items.capability).toBe(D);
      expect(items.size).toBe(2);
      expect(items.nextLast()).toEqual(item(2));
      expect(items.next()).toEqual(item(1));
    },
  );

  test('items are read when pulled, holes are undefined, and growth is ignored', () => {
    const array = Object.assign(Array(3), { 0: 'old' });
    const items = from(array);
    Object.assign(array, { 0: 'new', 3: 'late' });
    expect(items.toArray()).toStrictEqual(['new', undefined, undefined]);
  });

  test.each([
    [(items) => items, [1, 2, 3]],
    [(items) => items.reverse(), [3, 2, 1]],
    [(items) => items.dropLast(1), [1, 2]],
    [(items) => items.slice(-2), [2, 3]],
    [(items) => items.drop(4).reverse(), []],
  ])('positions lost to shrinking are skipped: %s', (build, expected) => {
    const array = [1, 2, 3, 4, 5];
    const items = build(from(array));
    array.length = 3;
    expect([...items]).toEqual(expected);
    array.push(8, 9);
    expect(items.next()).toEqual(DONE);
  });
});

test('a string is read by code point', () => {
  expect(from('a𝌆b').reverse().join('')).toBe('b𝌆a');
});

describe('iterables and iterators', () => {
  test('they keep the ends they have', () => {
    const iterable = (capability) => ({
      [Symbol.iterator]: () => probe([1], capability).iterator,
      length: 0,
    });
    const sources = [
      new Set([1]),
      [1].values(),
      iterable(D),
      iterable(B),
      probe([1], B).iterator,
      { ...probe([1], F).iterator, length: 0 },
    ];
    const opened = sources.map(from);
    expect(opened.map(({ capability }) => capability)).toEqual([F, F, D, B, B, F]);
    expect(opened.map((items) => [items.size, ...items.toArray()])).toEqual(
      Array(6).fill([undefined, 1]),
    );
  });

  test('our own come back as they are', () => {
    for (const ours of [range(0, 3), range(0, 3).takeLast(1)]) expect(from(ours)).toBe(ours);
    expect(from({ [Symbol.iterator]: () => range(0, 3) }).size).toBe(3);
  });

  test('each method is read once, and called on its iterator with no arguments', () => {
    const reads = [];
    const { iterator } = probe([1, 2, 3, 4, 5]);
    const next = jest.spyOn(iterator, 'next');
    const watched = new Proxy(iterator, { get: (target, key) => (reads.push(key), target[key]) });
    const items = from(watched);
    for (const method of ['next', 'nextLast', 'next', 'nextLast', 'return'])
      items[method]('ignored');
    expect(reads.filter((key) => typeof key === 'string')).toEqual(['next', 'nextLast', 'return']);
    expect(next.mock.calls).toEqual([[], []]);
    expect(next.mock.contexts[0]).toBe(watched);
  });

  test('a result must be an object, and its value is not read when it is done', () => {
    const close = jest.fn(() => 7);
    expect(() => from({ next: () => 7, return: close }).toArray()).toThrow(
      /must return an object.*not 7/,
    );
    expect(close).not.toHaveBeenCalled();
    expect(() => from({ next: () => item(1), return: close }).return()).toThrow(TypeError);

    const withBadValue = (done) =>
      from({ next: () => Object.defineProperty({ done }, 'value', { get: boom }) });
    expect(withBadValue(1).toArray()).toEqual([]);
    expect(() => withBadValue(1).drain()).toThrow(Boom);
    expect(() => withBadValue(0).next()).toThrow(Boom);
  });
});

test.each([
  [undefined, /but got undefined\.$/],
  [5, /but got 5\. To count, use range/],
  [{ a: 1 }, /but got an object.*Object\.entries/],
  [{ length: 'long' }, /but got an object/],
  [new DataView(new ArrayBuffer(1)), /but got an object/],
  [function* () {}, /a function.*call it first/],
  [Promise.resolve([]), /await it first\)\.$/],
  [(async function* () {})(), /fromAsync/],
  [range(0, 1).toAsync().takeLast(1), /fromAsync/],
  [{ [Symbol.iterator]: () => ({}) }, /to return an iterator/],
])('from(%p) is a TypeError that says what to do', (source, message) => {
  const error = thrownBy(() => from(source));
  expect(error).toBeInstanceOf(TypeError);
  expect(error.message).toMatch(message);
});

test('a bare async iterator is caught at its first pull', () => {
  expect(() => from({ next: async () => DONE }).toArray()).toThrow(/fromAsync/);
});

test('repeat has both ends, and is endless by default', () => {
  expect(repeat('a', 2.9).reverse().toArray()).toEqual(['a', 'a']);
  expect(repeat('a').size).toBe(Infinity);
  expect(repeat('a').nextLast()).toEqual(item('a'));
  expect(() => repeat('a', -1)).toThrow(RangeError);
});

describe('doubleEnded', () => {
  test('the generator gets this, the context, then the arguments', () => {
    const owner = {
      name: 'owner',
      walk: doubleEnded(function* (context, ...args) {
        for (;;) yield [this.name, context.method, ...args];
      }),
    };
    const steps = owner.walk(1, 2);
    expect(steps.nextLast().value).toEqual(['owner', 'nextLast', 1, 2]);
    expect(steps.next().value).toEqual(['owner', 'next', 1, 2]);
  });

  test('closing runs its finally, and drain gives its result', () => {
    const cleanUp = jest.fn();
    const open = doubleEnded(function* () {
      try {
        yield 1;
        return 'result';
      } finally {
        cleanUp();
      }
    });
    expect(open().last()).toBe(1);
    expect(cleanUp).toHaveBeenCalledTimes(1);
    expect(open().drain()).toBe('result');
  });

  test('it needs a sync generator function', () => {
    expect(() => doubleEnded([])).toThrow(TypeError);
    for (const wrong of [() => 1, () => [], async function* () {}])
      expect(doubleEnded(wrong)).toThrow(/function\*/);
  });
});

test('a function can be an iterator', () => {
  expect(from(Object.assign(() => {}, probe([1]).iterator)).toArray()).toEqual([1]);
});

test("a foreign iterator's size is not trusted, and it may leave out done or have a null return", () => {
  const items = from({ size: 5, next: () => ({ value: 1 }), return: null });
  expect(items.size).toBeUndefined();
  expect(items.first()).toBe(1);
});

test('a slice of a repeat is cut from its far end', () => {
  expect(repeat('a').slice(0, 2).reverse().toArray()).toEqual(['a', 'a']);
  const few = repeat('a', 2).slice(0, 9);
  expect(few.nextLast()).toEqual(item('a'));
  expect(few.size).toBe(1);
});

test('doubleEnded takes any function that gives an iterator, and names itself if not', () => {
  const methods = doubleEnded((context) => {
    const first = context.method;
    return { next: () => item([first, context.method]) };
  });
  expect(methods().last()).toEqual(['next', 'nextLast']);
  expect(doubleEnded(() => 1)).toThrow(/^doubleEnded\(\) needs/);
});

describe.each([
  ['Map', (items) => new Map(items.map((x) => [x, x])), (map, x) => map.set(x, x)],
  ['Set', (items) => new Set(items), (set, x) => set.add(x)],
])("a %s's iterator", (_, collectionOf, add) => {
  test('stays live while it is read', () => {
    const collection = collectionOf([1, 2, 3]);
    const items = from(collection.values()).tap((x) => {
      collection.delete(2);
      if (x === 3) add(collection, 4);
    });
    expect(items.toArray()).toEqual([1, 3, 4]);
  });

  test('has its next read once, like any other', () => {
    const iterator = collectionOf([1, 2]).values();
    const items = from(iterator);
    iterator.next = () => ({ done: true });
    expect(items.toArray()).toEqual([1, 2]);
  });
});
