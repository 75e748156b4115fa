import { inspect } from 'node:util';
import { from, range, rangeFrom, repeat, seq } from '../../../src';
import { B, CAPABILITIES, DONE, item, sized, thrownBy, tracked } from '../../support/sources';

test('the headline touches three numbers', () => {
  const touched = [];
  expect([
    ...range(0, 10)
      .tap((x) => touched.push(x))
      .reverse()
      .take(3),
  ]).toEqual([9, 8, 7]);
  expect(touched).toEqual([9, 8, 7]);
});

test('the ends share the items and stay done', () => {
  const numbers = from([1, undefined, 3]);
  const pulls = ['nextLast', 'next', 'nextLast', 'next', 'nextLast'].map((method) =>
    numbers[method](),
  );
  expect(pulls).toStrictEqual([item(3), item(1), item(undefined), DONE, DONE]);
});

test('an iterator with a front is a built-in kind of iterator', () => {
  const numbers = range(0, 3);
  const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  expect(Object.prototype.isPrototypeOf.call(iteratorPrototype, numbers)).toBe(true);
  expect(numbers[Symbol.iterator]()).toBe(numbers);
});

test('a backward-only iterator cannot be spread, and says what to do', () => {
  const last = sized([1, 2], B);
  const error = thrownBy(() => [...last]);
  expect(error).toBeInstanceOf(TypeError);
  for (const wayOut of ['backward-only', '.toArray()', '.reverse()', '.buffered()', '.slice(-n)']) {
    expect(error.message).toContain(wayOut);
  }
  expect(last.toArray()).toEqual([1, 2]);
});

test.each(CAPABILITIES)('printing shows %s and the size, and consumes nothing', (capability) => {
  const numbers = sized([1, 2], capability);
  expect(inspect(numbers)).toBe(`Iterator { capability: '${capability}', size: 2 }`);
  expect(numbers.toArray()).toEqual([1, 2]);
});

test.each([
  () => from([1]),
  () => from('a'),
  () => range(0, 3),
  () => range(0n, 3n),
  () => rangeFrom(0),
  () => repeat(1),
])('return() finishes %s', (open) => {
  const iterator = open();
  expect(iterator.return('ignored')).toStrictEqual(DONE);
  expect(iterator.next()).toEqual(DONE);
  expect(iterator.size).toBe(0);
});

test('size is exact, endless or unknown', () => {
  const unknown = () => tracked([1, 2])[0];
  const endless = [
    rangeFrom(0).drop(5),
    repeat(1).dropLast(5),
    rangeFrom(0).slice(2, -2),
    rangeFrom(0).chunks(2),
    rangeFrom(0).windows(2),
    rangeFrom(0).buffered(),
  ];
  expect(endless.map(({ size }) => size)).toEqual(Array(6).fill(Infinity));
  const known = [
    rangeFrom(0).take(3),
    repeat(1).slice(-3),
    unknown().take(0),
    repeat(1).drop(Infinity),
  ];
  expect(known.map(({ size }) => size)).toEqual([3, 3, 0, 0]);
  const others = [
    unknown().take(1),
    unknown().drop(1),
    unknown().chunks(1),
    unknown().windows(1),
    range(0, 3).filter(Boolean),
    from('ab'),
  ];
  expect(others.map(({ size }) => size)).toEqual(Array(6).fill(undefined));
});

test('a chain of 1,000 helpers works, plain and fused', () => {
  for (const length of [3, 1000]) {
    let chain = range(0, length);
    for (let link = 0; link < 250; link++)
      chain = chain
        .map((x) => x + 1)
        .reverse()
        .filter(Boolean)
        .slice(0);
    expect(chain.nextLast()).toEqual(item(length + 249));
    expect(chain.toArray()).toEqual([...range(250, length + 249)]);
  }
});

test('no internals show', () => {
  const started = range(0, 3).map(String);
  started.next();
  for (const held of [range(0, 3), started, range(0, 3).toAsync(), seq([1]).take(1)]) {
    const inherited = [];
    for (const key in held) inherited.push(key);
    expect(Reflect.ownKeys(held)).toEqual([]);
    expect(inherited).toEqual([]);
    expect(JSON.stringify(held)).toBe('{}');
  }
});

test('an iterator is tagged as the built-in ones are', () => {
  expect(Object.prototype.toString.call(range(0, 1))).toBe('[object Iterator]');
});

test('a helper that cannot work is a method like any other', () => {
  const prototype = Object.getPrototypeOf(range(0, 1).take(1));
  expect(Object.getOwnPropertyDescriptor(prototype, 'last')).toMatchObject({
    writable: true,
    configurable: true,
    enumerable: false,
  });
});

test("another copy of the library knows this one's iterators, with their ends and sizes", async () => {
  await jest.isolateModulesAsync(async () => {
    const other = await import('../../../src');
    const joined = other.concat([0], range(1, 9).takeLast(2));
    expect(joined.size).toBe(3);
    expect(joined.toArray()).toEqual([0, 7, 8]);
    const later = other.concatAsync([0], range(1, 9).takeLast(2).toAsync());
    expect(later.size).toBe(3);
    expect(await later.toArray()).toEqual([0, 7, 8]);
  });
});
