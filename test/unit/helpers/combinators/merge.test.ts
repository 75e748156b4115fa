import { merge, mergeAsync, range, rangeFrom } from '../../../../src';
import { B, Boom, boom, D, F, silent, stateOf, tracked, upTo } from '../../../support/sources';

const ascending = (a, b) => a - b;

test('merge takes any iterable of sources, endless ones too', () => {
  const inputs = new Set([rangeFrom(0, 3), [1, 2], '4']);
  expect(merge(inputs, ascending).take(6).toArray()).toEqual([0, 1, 2, 3, '4', 6]);
  expect(merge([[1n, 3n], [2n]], ascending).toArray()).toEqual([1n, 2n, 3n]);
  expect(merge([], ascending).size).toBe(0);
});

test('NaN is a tie', () => expect(merge([['b'], ['a']], () => NaN).join('')).toBe('ba'));

test.each([2, 7, 1000])('%d inputs cost a logarithm of comparisons an item', (k) => {
  let comparisons = 0;
  const counting = (a, b) => (comparisons++, a - b);
  const open = () =>
    merge(
      upTo(k).map((n) => range(n, 10 * k, k)),
      counting,
    );
  expect(open().last()).toEqual(10 * k - 1);
  expect(comparisons).toEqual(k - 1);
  expect(open().toArray()).toEqual(upTo(10 * k));
  expect(comparisons).toBeLessThanOrEqual(2 * k + 10 * k * Math.ceil(Math.log2(k)));
});

test.each([
  [undefined, /^merge\(\) needs a function to compare with.*merge\(\[a, b\], compare\)/],
  [(a, b) => a > b, /^merge\(\) needs compare to return a number/],
  [boom, Boom],
])('a compare of %s closes every input', (compare, error) => {
  const inputs = [tracked([1], D), tracked([2], D)];
  expect(() =>
    merge(
      inputs.map(([input]) => input),
      compare,
    ).next(),
  ).toThrow(error);
  expect(inputs.map(([, { closes }]) => closes)).toEqual([1, 1]);
});

test('merge says what is wrong with its inputs', () => {
  for (const bad of ['ab', {}]) expect(() => merge(bad, ascending)).toThrow(/array of iterables/);
  expect(() => merge([tracked([], F)[0], tracked([], B)[0]], ascending)).toThrow(/needs an end/);
  expect(() => merge([range(0, 1).toAsync()], ascending)).toThrow(/Use mergeAsync\(\)/);
});

test('mergeAsync can be aborted', async () => {
  const stop = new AbortController();
  const [{ iterator, log }, [other, stats]] = [silent(), tracked([1])];
  const pull = mergeAsync([iterator, other], ascending, stop).next();
  stop.abort(new Boom());
  await expect(pull).rejects.toThrow(Boom);
  await new Promise(setImmediate);
  expect(log).toEqual(['next', 'return']);
  expect(stats.closes).toBe(1);
});

test('mergeAsync asks all its inputs for their first item at once', async () => {
  const [first, second] = [silent(), silent()];
  const pull = mergeAsync([first.iterator, second.iterator], (a, b) => a - b).next();
  expect(second.log).toEqual(['next']);
  second.fail();
  expect(await stateOf(pull)).toBeInstanceOf(Boom);
  expect(first.log).toEqual(['next', 'return']);
});
