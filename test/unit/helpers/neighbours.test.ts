import { configure, from, range, rangeFrom } from '../../../src';
import { SeenKeys } from '../../../src/helpers/unique';
import { Boom, boom, D, readMixed, tracked, upTo } from '../../support/sources';

test.each([['next'], ['nextLast'], ['next', 'nextLast'], ['nextLast', 'nextLast', 'next']])(
  'chunkBy asks about each pair once, earlier item first: %s',
  (...methods) => {
    const asked = [];
    const runs = range(0, 7).chunkBy((earlier, later) => (asked.push([earlier, later]), later % 3));
    expect(readMixed(runs, methods)).toEqual([[0, 1, 2], [3, 4, 5], [6]]);
    expect(asked.sort()).toEqual(upTo(6).map((n) => [n, n + 1]));
  },
);

test('undefined is an item like any other', () => {
  const blanks = () => from([undefined, undefined]);
  expect(
    blanks()
      .chunkBy(() => false)
      .toArray(),
  ).toEqual([[undefined], [undefined]]);
  expect(
    blanks()
      .filter(() => true)
      .intersperse(undefined)
      .count(),
  ).toBe(3);
  expect(blanks().zipWith(blanks()).count()).toBe(2);
  expect(blanks().unique().count()).toBe(1);
  const peeking = blanks().peekable();
  expect([peeking.peek(), peeking.peekLast(), peeking.count()]).toEqual([undefined, undefined, 2]);
});

test.each([
  [(it) => it.chunkBy(() => true)],
  [(it) => it.unique()],
  [(it) => it.chunksLast(9)],
  [(it) => it.windowsLast(9, 'allow-partial')],
])('%s holds no more than bufferLimit', (apply) => {
  configure({ bufferLimit: 4 });
  expect(apply(tracked(upTo(4))[0]).count()).toBeGreaterThan(0);
  const [input, stats] = tracked(upTo(5));
  expect(() => apply(input).count()).toThrow(/bufferLimit/);
  expect(stats.closes).toBe(1);
});

test('errors name the helper that was called', () => {
  expect(() => range(0, 1).chunksLast(0)).toThrow(/^chunksLast\(\)/);
  expect(() => range(0, 1).windowsLast(1, 'some')).toThrow(/^windowsLast\(\)/);
  expect(() => from(['ab']).flat().next()).toThrow(
    /^flat\(\) needs each item to be an iterable.*Use \[value\]/,
  );
});

test('unique compares by SameValueZero', () => {
  expect(from([NaN, 0, '0', -0, NaN]).unique().toArray()).toEqual([NaN, 0, '0']);
});

test('its keys may fill more than one Set', () => {
  configure({ bufferLimit: 5 });
  const seen = new SeenKeys(2);
  expect([1, 2, 3, 1, 4, 5, 3, 5].map((key) => Number(seen.add(key))).join('')).toBe('11101100');
  expect(() => seen.add(6)).toThrow(/bufferLimit/);
});

test('endless stays endless', () => {
  expect(rangeFrom(0).intersperse(0).stepBy(2).entries().scan(Number, 0).size).toBe(Infinity);
});

test('a peek reads one item, and fails as a pull does', () => {
  const [input, stats] = tracked(upTo(9), D);
  const numbers = input.map((x) => (x === 8 ? boom() : x)).peekable();
  expect([numbers.peek(), numbers.peek(), stats.pulls]).toEqual([0, 0, 1]);
  expect(() => numbers.peekLast()).toThrow(Boom);
  expect([numbers.peek(), stats.closes]).toEqual([undefined, 1]);
});

test('chunkOn asks for each key once, from either end', () => {
  const key = jest.fn((x) => x);
  const runs = from([NaN, NaN, 0, -0, 1]).chunkOn(key);
  expect(runs.nextLast().value).toEqual([1]);
  expect(runs.toArray()).toEqual([
    [NaN, NaN],
    [0, -0],
  ]);
  expect(key.mock.calls).toEqual([[1], [-0], [NaN], [NaN], [0]]);
});

test('chunkBy warns once of a callback that looks like a key', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const rows = () => from([{ day: 'Mon' }, { day: 'Tue' }]);
  rows()
    .chunkBy((row) => row.day === 'Mon')
    .count();
  rows()
    .chunkBy((a, b) => a.day + b.day)
    .count();
  expect(warn).not.toHaveBeenCalled();
  for (let n = 0; n < 2; n++)
    expect(
      rows()
        .chunkBy((row) => row.day)
        .count(),
    ).toBe(1);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('chunkOn')]]);
  warn.mockRestore();
});
