import { runInNewContext } from 'node:vm';
import { concat, from, fromAsync, seq, zip } from '../../../src';
import { D, readMixed } from '../../support/sources';

const leavingOut = (Base, unwanted) =>
  class extends Base {
    *[Symbol.iterator]() {
      for (const item of this.values()) if (item !== unwanted) yield item;
    }
  };

test.each([
  [leavingOut(Array, null).of(null, 1, null, 2, null)],
  [leavingOut(Uint8Array, 0).of(0, 1, 0, 2, 0)],
  [Object.assign([7, 8], { [Symbol.iterator]: () => [1, 2].values() })],
])("an array's own iterator gives its items, from both ends: %#", async (array) => {
  expect(from(array).capability).toBe(D);
  expect(readMixed(from(array), ['nextLast', 'next'])).toEqual([1, 2]);
  for (const open of [concat, seq, fromAsync, (it) => from([it]).flatMap((x) => x)]) {
    expect(await open(array).reverse().toArray()).toEqual([2, 1]);
  }
  expect(zip([array]).toArray()).toEqual([[1], [2]]);
});

test('another built-in iterator counts as its own', () => {
  const keys = Object.assign(['a', 'b'], { [Symbol.iterator]: Array.prototype.keys });
  expect(from(keys).toArray()).toEqual([0, 1]);
});

test.each([
  [class extends Array {}.of(1, 2)],
  [runInNewContext('[1, 2]')],
  [runInNewContext('Uint8Array.of(1, 2)')],
  [Object.assign([1, 2], { [Symbol.iterator]: undefined })],
  [Object.assign([1, 2], { [Symbol.iterator]: null })],
])('any other array is read by position: %#', (array) => {
  expect(from(array).size).toBe(2);
  expect(from(array).last()).toBe(2);
});

describe('an iterator method that is no function', () => {
  const next = () => ({ done: true });

  test.each([0, 'text', {}])('is a TypeError: %p', (method) => {
    const source = { [Symbol.iterator]: method, next };
    for (const read of [
      () => from(source),
      () => from(Object.assign([], source)),
      () => zip([source]),
      () => fromAsync(source),
      () => [...from([1]).flatMap(() => source)],
    ]) {
      expect(read).toThrow(/needs \[Symbol.iterator\] to be a function/);
    }
    expect(() => fromAsync({ [Symbol.asyncIterator]: method, next })).toThrow(
      /needs \[Symbol.asyncIterator\] to be a function/,
    );
    expect(() => from({ next, return: method }).return()).toThrow(/return must be a function/);
  });

  test.each([null, undefined])('a method that is %p counts as missing', async (method) => {
    expect(from({ [Symbol.iterator]: method, next }).toArray()).toEqual([]);
    expect(await fromAsync({ [Symbol.asyncIterator]: method, next }).toArray()).toEqual([]);
  });
});

const argumentsOf = Function('return arguments');
const valuesOf = (realm) => runInNewContext(`${realm}.prototype[Symbol.iterator]`);

test.each([
  ['arguments', argumentsOf(1, 2)],
  [
    "an object with another realm's iterator of arrays",
    { length: 2, 0: 1, 1: 2, [Symbol.iterator]: valuesOf('Array') },
  ],
  [
    'a Proxy that hands out an iterator',
    new Proxy([1, 2], {
      get: (array, key) => (key === Symbol.iterator ? () => [].values() : array[key]),
    }),
  ],
])('%s is read by position', (_, list) => {
  expect(from(list).size).toBe(2);
  expect(readMixed(from(list), ['nextLast', 'next'])).toEqual([1, 2]);
});

test('an array-like is read through an iterator of its own, and buffered for the back', () => {
  const list = { length: 3, 0: 'x', [Symbol.iterator]: () => [1, 2].values() };
  expect(from(list).size).toBeUndefined();
  expect(readMixed(from(list), ['nextLast', 'next'])).toEqual([1, 2]);
});

test.each([
  ['a linked list', { length: 2, [Symbol.iterator]: () => [1, 2].values() }],
  ['a Set', Object.assign(new Set([1, 2]), { length: 2 })],
])('%s with a length but no indexes is forward-only', (_, collection) => {
  expect(from(collection).capability).toBe('forward-only');
  expect(from(collection).toArray()).toEqual([1, 2]);
});

test("a Set's iterator is not taken for that of arrays", () => {
  expect(from(Object.assign(new Set([1]), { length: 0 })).toArray()).toEqual([1]);
});
