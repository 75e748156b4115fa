import { configure, from, range, rangeFrom } from '../../../src';
import { tracked, upTo } from '../../support/sources';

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
  expect(peeking.peek()).toBeUndefined();
  expect(peeking.peekLast()).toBeUndefined();
  expect(peeking.count()).toBe(2);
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

test('endless stays endless', () => {
  expect(rangeFrom(0).intersperse(0).stepBy(2).entries().scan(Number, 0).size).toBe(Infinity);
});
