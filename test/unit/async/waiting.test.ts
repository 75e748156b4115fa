import { setImmediate as tick } from 'node:timers/promises';
import { concat, concatAsync, fromAsync, range, rangeFrom, zip, zipAsync } from '../../../src';
import { goodArguments, HELPERS, WITH_CALLBACK } from '../../support/helpers';
import { Boom, D, DONE, F, item, probe, silent, stateOf, upTo } from '../../support/sources';

async function* slowly(items) {
  for (const value of items) yield tick(value);
}

const settled = async (result) => {
  const value = await result;
  if (!Array.isArray(value)) return value?.toArray ? value.toArray() : value;
  const parts = [];
  for (const part of value) parts.push(await settled(part));
  return parts;
};

test.each(HELPERS)('%s gives what its sync twin gives', async (helper) => {
  const items = helper === 'flat' ? upTo(7).map(upTo) : [1, 2, 3, 4, 5, 6, 7];
  const { iterator } = probe(items);
  const slow = fromAsync({
    next: () => tick(iterator.next()),
    nextLast: () => tick(iterator.nextLast()),
  });
  const outcomeOn = async (input) => {
    const args = helper.startsWith('reduce') ? [(text, x) => text + x, ''] : goodArguments(helper);
    // Some consumers return nothing, so their calls are compared too.
    const calls = [];
    const logging =
      (callback) =>
      (...given) => {
        calls.push(given.slice(0, 2));
        return callback(...given);
      };
    if (WITH_CALLBACK.includes(helper)) args[0] = logging(args[0]);
    return { result: await settled(input[helper](...args)), calls };
  };
  const expected = await outcomeOn(concat(probe(items).iterator));
  expect(await outcomeOn(slow)).toEqual(expected);
  expect(expected.calls.length > 0).toBe(WITH_CALLBACK.includes(helper));
});

test.each(WITH_CALLBACK)('%s does not call back before it has returned a promise', async (name) => {
  const callback = jest.fn(() => []);
  const made = range(0, 3).toAsync()[name](callback);
  const result = made.toArray?.() ?? made;
  expect(callback).not.toHaveBeenCalled();
  await result;
  expect(callback).toHaveBeenCalled();
});

test.each([
  ['a consumer', (items, hasRun) => items.some(hasRun)],
  ['one pull', (items, hasRun) => items.filter(hasRun).next()],
  [
    'a skip',
    (items, hasRun) =>
      items
        .takeWhile(() => !hasRun())
        .drop(Infinity)
        .next(),
  ],
])('a long run of ready items in %s lets other promises have a turn', async (_, run) => {
  let [hasRun, calls] = [false, 0];
  await run(range(0, 1e6).toAsync(), () => {
    if (calls++ === 10) Promise.resolve().then(() => (hasRun = true));
    return hasRun;
  });
  expect(calls).toBeGreaterThan(100);
  expect(calls).toBeLessThan(10_000);
});

test('consumers and pulls take their first items in call order', async () => {
  const numbers = range(0, 9).toAsync();
  expect(await Promise.all([numbers.first(), numbers.next(), numbers.last()])).toEqual([
    0,
    item(1),
    8,
  ]);
});

test('nextN and unpack are each one turn', async () => {
  const numbers = fromAsync(slowly(upTo(9))).buffered();
  const reads = [numbers.nextN(2), numbers.unpack(2, 1), numbers.next(), numbers.nextLastN(2)];
  expect(await Promise.all(reads)).toEqual([[0, 1], [2, 3, numbers, 8], item(4), [6, 7]]);
});

test('100,000 overlapping pulls are answered in order', async () => {
  const numbers = rangeFrom(0).toAsync();
  const results = await Promise.all(upTo(100_000).map(() => numbers.next()));
  expect(results.every(({ value }, index) => value === index)).toBe(true);
});

test('drain gives what an async generator returned', async () => {
  async function* work() {
    yield 1;
    return 'finished';
  }
  const { signal } = new AbortController();
  expect(await fromAsync(work()).drain()).toBe('finished');
  expect(await fromAsync(work(), { signal }).drain()).toBe('finished');
});

test('promises in an inner array are awaited, from either end', async () => {
  const flat = fromAsync([0]).flatMap(() => [tick(1), tick(2), Promise.resolve(3)]);
  expect(await flat.next()).toEqual(item(1));
  expect(await flat.nextLast()).toEqual(item(3));
  expect(await flat.toArray()).toEqual([2]);
});

test('each input closes only once the one before has, and the first error wins', async () => {
  let finishClosing;
  const first = silent({ returns: () => new Promise((_, reject) => (finishClosing = reject)) });
  const second = silent({ returns: () => Promise.reject(new Error('later')) });
  const closing = concatAsync(first.iterator, second.iterator).return();
  expect(await stateOf(closing)).toBe('pending');
  expect(first.log).toEqual(['return']);
  expect(second.log).toEqual([]);
  finishClosing(new Boom());
  expect(await stateOf(closing)).toEqual(expect.any(Boom));
  expect(second.log).toEqual(['return']);
});

test('a helper reports done, or its error, only once its input has closed', async () => {
  for (const [finish, outcome] of [
    [(items) => items.take(0).next(), DONE],
    [(items) => items.map(() => Promise.reject(new Boom())).next(), expect.any(Boom)],
    [(items) => items.forEach(() => Promise.reject(new Boom())), expect.any(Boom)],
  ]) {
    let finishClosing;
    const result = finish(
      fromAsync({
        next: () => item(1),
        return: () => new Promise((resolve) => (finishClosing = resolve)),
      }),
    );
    expect(await stateOf(result)).toBe('pending');
    finishClosing(DONE);
    expect(await stateOf(result)).toEqual(outcome);
  }
});

test('an item of a tee reaches every waiting branch, though the source then stays silent', async () => {
  const source = silent();
  const seen = [];
  const branches = fromAsync(source.iterator).tee(3);
  const readers = branches.map((branch, n) => branch.forEach((x) => seen.push([n, x])));
  source.give('a');
  await tick();
  expect(seen.sort()).toEqual(upTo(3).map((n) => [n, 'a']));
  expect(source.log).toEqual(['next', 'next']);
  source.fail();
  expect(await Promise.all(readers.map(stateOf))).toEqual(Array(3).fill(expect.any(Boom)));
});

test('the head of a splitAt gets its items while the tail waits for its own', async () => {
  const source = silent();
  const [head, tail] = fromAsync(source.iterator).splitAt(1);
  const [fromTail, fromHead] = [tail.next(), head.toArray()];
  source.give('a');
  expect(await stateOf(fromHead)).toEqual(['a']);
  expect(await stateOf(fromTail)).toBe('pending');
  source.give('b');
  expect(await fromTail).toEqual(item('b'));
});

test('the head of a splitAt may close while the tail is passing over it', async () => {
  const [head, tail] = fromAsync(slowly(upTo(5))).splitAt(3);
  const rest = tail.toArray();
  await head.return();
  expect(await rest).toEqual([3, 4]);
});

test('concatAsync and zipAsync take sync and async inputs', async () => {
  const both = concatAsync([Promise.resolve(1)], range(2, 4).toAsync());
  expect(both.capability).toBe(D);
  expect(both.size).toBe(3);
  expect(await both.reverse().toArray()).toEqual([3, 2, 1]);
  const rows = zipAsync([slowly([1, 2]), ['a']], { mode: 'longest', padding: [0, '-'] });
  expect(rows.capability).toBe(F);
  expect(await rows.join(' ')).toBe('1,a 2,-');
  await expect(zipAsync([slowly([1]), []], { mode: 'strict' }).next()).rejects.toThrow(
    /^zipAsync\(\) in 'strict' mode/,
  );
});

test('the sync ones name their twin', () => {
  expect(() => concat([1], slowly([]))).toThrow(/Use concatAsync\(\)/);
  expect(() => zip([range(0, 1).toAsync()])).toThrow(/Use zipAsync\(\)/);
  expect(() => concat(silent().iterator).next()).toThrow(/promises. Use concatAsync\(\)/);
});

test('a long skip lets other promises have a turn', async () => {
  let [pulled, seenAt] = [0, -1];
  const items = range(0, 50_000)
    .toAsync()
    .tap(() => {
      if (++pulled === 100) void Promise.resolve().then(() => (seenAt = pulled));
    });
  expect(await items.drop(49_999).toArray()).toEqual([49_999]);
  expect(seenAt).toBeGreaterThanOrEqual(100);
  expect(seenAt).toBeLessThan(10_000);
});

test('a partial read waits for the pulls before it, and keeps its items together', async () => {
  const items = range(0, 9)
    .toAsync()
    .map(async (x) => x);
  const answers = [items.next(), items.nextN(3), items.nextN(2), items.next()];
  expect(await Promise.all(answers)).toEqual([
    { value: 0, done: false },
    [1, 2, 3],
    [4, 5],
    { value: 6, done: false },
  ]);
});

test('a tee into no branches closes an async input', async () => {
  const { iterator, log } = silent();
  expect(fromAsync(iterator).tee(0)).toEqual([]);
  await tick();
  expect(log).toEqual(['return']);
});
