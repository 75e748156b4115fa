import * as deiter from '../../../src';
import * as fn from '../../../src/fn';
import { EVERY_CELL, goodArguments, STEPS, WITH_CALLBACK, WITH_COUNT } from '../../support/helpers';
import { D, item, probe, thrownBy, tracked } from '../../support/sources';

const { pipe, range, reverse, take, toArray } = fn;
const cells = EVERY_CELL.filter(([helper]) => STEPS.includes(helper));

/** What a user can see of a result, which may be or hold iterators. */
function shown(result) {
  if (Array.isArray(result)) return result.map(shown);
  if (!result?.capability) return result;
  return { capability: result.capability, size: result.size, items: toArray()(result) };
}

test('it exports a step for each row, the sync sources and nothing else', () => {
  const others =
    'pipe from range rangeFrom repeat doubleEnded lines split graphemes fromEnds concat zip merge adapt configure';
  expect(Object.keys(fn).sort()).toEqual([...STEPS, ...others.split(' ')].sort());
});

test.each(cells.filter(([, , cell]) => cell !== null))(
  '%s on %s gives and pulls what the method does',
  (helper, capability) => {
    const items = helper === 'flat' ? [[1], [2, 3]] : [1, 2, 3, 4, 5];
    const [byMethod, byStep] = [probe(items, capability), probe(items, capability)];
    const expected = shown(deiter.from(byMethod.iterator)[helper](...goodArguments(helper)));
    expect(shown(fn[helper](...goodArguments(helper))(byStep.iterator))).toEqual(expected);
    expect(byStep.stats.log).toEqual(byMethod.stats.log);
  },
);

test.each(cells.filter(([, , cell]) => cell === null))(
  '%s on %s throws when it is applied, and leaves its source alone',
  (helper, capability) => {
    const [source, stats] = tracked([1], capability);
    const step = fn[helper](...goodArguments(helper));
    expect(thrownBy(() => step(source))).toStrictEqual(thrownBy(() => source[helper]()));
    expect(stats.log).toEqual([]);
  },
);

test.each([
  ...WITH_CALLBACK.map((name) => [name, ['name']]),
  ...WITH_COUNT.map((name) => [name, [-1]]),
  ['map', [String, { concurrency: 2 }]],
  ['flat', [2]],
  ['first', [2]],
  ['count', [Boolean]],
  ['at', [0, 1]],
  ['findLast', [Boolean, 0]],
  ['takeWhile', [Boolean, true]],
  ['dropWhile', [Boolean, { inclusive: true }]],
])('%s refuses %p as the method does, when it is applied', (helper, args) => {
  const step = fn[helper](...args);
  const { iterator, stats } = probe([1]);
  expect(thrownBy(() => step(iterator))).toStrictEqual(
    thrownBy(() => deiter.range(0, 1)[helper](...args)),
  );
  expect(stats.log).toEqual(['return']);
});

test('a step serves many sources', () => {
  const totals = fn.scan((total, x) => total + x, 0);
  const [one, other] = [totals([1, 2]), totals(new Set([10, 20]))];
  expect(one.next()).toEqual(item(1));
  expect([...other]).toEqual([10, 30]);
  expect([...one]).toEqual([3]);
});

test.each([
  ['a string', 'ab', ['a', 'b']],
  ['an array-like', { length: 1, 0: 'a' }, ['a']],
  ['a seq', deiter.seq([1, 2, 3]).takeLast(2), [2, 3]],
])('a step takes %s', (_, source, items) => expect(toArray()(source)).toEqual(items));

test.each([
  ['a step', (source) => take(1)(source)],
  ['from', fn.from],
  ['concat', fn.concat],
  ['zip', (source) => fn.zip([source])],
  ['merge', (source) => fn.merge([source], () => 0)],
  ['zipWith', (source) => fn.zipWith(source)([1])],
  [
    'flatMap',
    (source) =>
      pipe(
        [1],
        fn.flatMap(() => source),
        toArray(),
      ),
  ],
])('%s points an async source to deiter', (_, use) => {
  expect(() => use(deiter.fromAsync([1]))).toThrow(TypeError);
  expect(() => use(deiter.fromAsync([1]))).toThrow(/Async\(\).* from 'deiter'/);
});

test('sizes and skips survive from one entry to the other, and back', () => {
  const half = fn.drop(5e14)(deiter.range(0, 1e15));
  const rest = pipe(deiter.from(half).dropLast(4e14), reverse());
  expect(rest).toMatchObject({ capability: D, size: 1e14 });
  expect(pipe(rest, fn.drop(1e14 - 1), toArray())).toEqual([5e14]);
});

test('the two entries share their settings', () => {
  fn.configure({ bufferLimit: 1 });
  expect(() => deiter.range(0, 2).toArray()).toThrow(/bufferLimit/);
});

test('a plain iterator sees where a generated loop over its items has got to', () => {
  const numbers = range(0, 300_000);
  const sizes = [];
  deiter.from(numbers).forEach((x) => x === 250_000 && sizes.push(numbers.size));
  expect(sizes).toEqual([49_999]);
});

test('a chain that overflows the stack says so, and closes its source', () => {
  const { iterator, stats } = probe([1]);
  let chain = fn.from(iterator);
  for (let depth = 0; depth < 50_000; depth++) chain = reverse()(chain);
  expect(() => chain.next()).toThrow(/too deep/);
  expect(stats.closes).toBe(1);
});
