import { inspect } from 'node:util';
import { concat, from, range, seq } from '../../../src';
import { ITERATOR_ONLY } from '../../support/helpers';
import { B, D, F, probe } from '../../support/sources';

test('two filters of one seq do not steal from each other', () => {
  const digits = seq(() => range(0, 6));
  const [even, odd] = [0, 1].map((rest) => digits.filter((x) => x % 2 === rest));
  expect([...even]).toEqual([0, 2, 4]);
  expect([...odd]).toEqual([1, 3, 5]);
  expect(even.toArray()).toEqual([0, 2, 4]);
  expect(odd.last()).toBe(5);
});

test('a seq takes any re-iterable, and sees what that holds at each reading', () => {
  const set = new Set([1]);
  const all = [seq([1]), seq('1'), seq(set), seq(seq([1]).takeLast(1))];
  set.add(2);
  expect(all.map((each) => [each.capability, each.join(), each.join()])).toEqual([
    [D, '1', '1'],
    [D, '1', '1'],
    [F, '1,2', '1,2'],
    [B, '1', '1'],
  ]);
});

test('a seq opens one iterator to learn its ends, then one for each reading', () => {
  const log = [];
  const last = seq(() => probe([1, 2], D, { log }).iterator)
    .map(String)
    .takeLast(1);
  expect(log).toEqual(['return']);
  expect(last.iter()).not.toBe(last.iter());
  expect(last.toArray()).toEqual(['2']);
  expect(log).toEqual(['return', 'nextLast', 'return']);
});

test('a one-shot iterator is refused and left usable', () => {
  const numbers = range(0, 2);
  for (const source of [numbers, [1].values(), probe([], B).iterator]) {
    expect(() => seq(source)).toThrow(/seq\(\(\) => range\(0, 10\)\).*\.tee\(\)/);
  }
  expect(numbers.size).toBe(2);
  expect(() => seq(() => numbers).toArray()).toThrow(/only once/);
  expect(() => seq(5)).toThrow(/^seq\(\) needs an array/);
});

test.each([
  ['take', [-1], RangeError],
  ['drop', [NaN], RangeError],
  ['slice', [1n], TypeError],
  ['map', [], TypeError],
  ['map', [String, { concurrency: 2 }], TypeError],
  ['chunks', [0], RangeError],
])('%s with the arguments %p throws at the call', (helper, args, type) => {
  expect(() => seq([1])[helper](...args)).toThrow(type);
});

test('a seq has nothing that belongs to one reading', () => {
  expect(['next', 'nextLast', ...ITERATOR_ONLY].filter((name) => name in seq([1]))).toEqual([]);
});

test('a backward-only seq cannot be looped over, but is a source', () => {
  const last = seq([1, 2]).takeLast(1);
  expect(() => [...last]).toThrow(/backward-only/);
  expect(from(last).toArray()).toEqual([2]);
  expect(concat(last, last).toArray()).toEqual([2, 2]);
  expect(inspect(last)).toBe("Seq { capability: 'backward-only' }");
});

test('only zipWith refuses an iterator as its argument', () => {
  const iterator = range(0, 1);
  expect(seq([iterator]).includes(iterator)).toBe(true);
});

test('toAsync gives one async iterator, not a seq', async () => {
  const items = seq([1, 2]).toAsync();
  expect(await items.nextLast()).toEqual({ value: 2, done: false });
  expect(await items.toArray()).toEqual([1]);
});
