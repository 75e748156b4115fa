import { inspect } from 'node:util';
import * as deiter from '../../../src';
import * as fn from '../../../src/fn';
import { HELPERS } from '../../support/helpers';
import { B, CAPABILITIES, D, DONE, F, item, probe } from '../../support/sources';

const builtIn = Object.getPrototypeOf(Object.getPrototypeOf([].values()));

describe.each(CAPABILITIES)('a plain iterator that is %s', (capability) => {
  const open = () => fn.from(probe([1, 2], capability).iterator);

  test('has just the methods of its ends', () => {
    expect(deiter.capabilityOf(open())).toBe(capability);
    expect(open().capability).toBe(capability);
  });

  test('has none of our helpers', () => {
    expect(HELPERS.filter((name) => name in open() && !(name in builtIn))).toEqual([]);
  });

  test.each(['return', Symbol.dispose])('is closed by %p', (method) => {
    const { iterator, stats } = probe([1, 2], capability);
    const plain = fn.from(iterator);
    plain[method]();
    expect(stats.closes).toBe(1);
    expect(plain.size).toBe(0);
  });

  test('comes back from its own `from` as it is', () => {
    const plain = open();
    expect(fn.from(plain)).toBe(plain);
  });

  test("gets the helpers from deiter's `from`", () => {
    expect(deiter.from(open()).reverse().toArray()).toEqual([2, 1]);
  });
});

test.each([D, F])('one that is %s inherits from the built-in prototype', (capability) => {
  const plain = fn.from(probe([1], capability).iterator);
  expect(Object.prototype.isPrototypeOf.call(builtIn, plain)).toBe(true);
  expect([...plain]).toEqual([1]);
});

test('one with no front refuses a loop', () => {
  expect(() => [...fn.from(probe([1], B).iterator)]).toThrow(/no front to loop over/);
});

test('printing one consumes nothing', () => {
  const plain = fn.range(0, 1);
  expect(inspect(plain)).toBe("Iterator { capability: 'double-ended', size: 1 }");
  expect(plain.nextLast()).toEqual(item(0));
  expect(plain.next()).toEqual(DONE);
});

test('peekable adds a peek for each end', () => {
  const both = fn.peekable()([1, 2]);
  expect(both.peek()).toBe(1);
  expect(both.peekLast()).toBe(2);
  expect(both.size).toBe(2);
  expect('peekLast' in fn.peekable()(new Set())).toBe(false);
});
