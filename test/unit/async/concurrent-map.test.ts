import { setImmediate as tick } from 'node:timers/promises';
import { concatAsync, configure, fromAsync, range, rangeFrom, seq } from '../../../src';
import { Boom, DONE, item, never, silent, stateOf, tracked, upTo } from '../../support/sources';

/** A map whose callbacks finish only when the test says so. */
function pool(input, concurrency) {
  const jobs = new Map();
  const callback = (x) => new Promise((resolve, reject) => jobs.set(x, { resolve, reject }));
  return {
    mapped: fromAsync(input).map(callback, { concurrency }),
    started: async () => (await tick(), [...jobs.keys()]),
    finish: (...xs) => tick(xs.forEach((x) => jobs.get(x).resolve(`done ${x}`))),
    fail: (x) => tick(jobs.get(x).reject(new Boom())),
  };
}

test('a concurrent map starts nothing before the first pull, and then slides a window', async () => {
  const { mapped, started, finish } = pool(upTo(9), 3);
  expect(await started()).toEqual([]);
  const first = mapped.next();
  expect(await started()).toEqual([0, 1, 2]);
  await finish(2, 1);
  expect(await started()).toEqual([0, 1, 2]);
  await finish(0);
  expect(await first).toEqual(item('done 0'));
  expect(await started()).toEqual([0, 1, 2, 3]);
  expect(mapped.size).toBe(8);
});

test('from the back it works on the last items, with their indexes', async () => {
  const seen = [];
  const note = async (x, index) => (seen.push(x), index);
  const newest = range(0, 1000).toAsync().map(note, { concurrency: 8 }).slice(-50);
  expect(await newest.toArray()).toEqual(range(950, 1000).toArray());
  expect(Math.min(...seen)).toBeGreaterThanOrEqual(942);
});

test('an item is given though the source is silent, and closing waits for nothing', async () => {
  const source = silent({ returns: never });
  const { mapped, finish } = pool(source.iterator, 4);
  const first = mapped.next();
  for (const x of ['a', 'b']) await tick(source.give(x));
  await finish('a');
  expect(await stateOf(first)).toEqual(item('done a'));
  expect(await stateOf(mapped.return())).toEqual(DONE);
  expect(source.log).toEqual(['next', 'next', 'next', 'return']);
});

test('where the ends meet, each takes over what the other has begun', async () => {
  const { mapped, started, finish } = pool(upTo(4), 3);
  const pulls = [mapped.next(), mapped.nextLast(), mapped.nextLast(), mapped.nextLast()];
  await started();
  await finish(0);
  await finish(1, 2, 3);
  expect(await Promise.all(pulls)).toEqual([0, 3, 2, 1].map((x) => item(`done ${x}`)));
});

test('an error comes in its place, and no callback starts once it is known', async () => {
  const { mapped, started, finish, fail } = pool(upTo(9), 3);
  const pulls = upTo(3).map(() => mapped.next().catch((error) => error));
  await started();
  await fail(1);
  await fail(2);
  expect(mapped.size).toBeUndefined();
  await finish(0);
  expect(await Promise.all(pulls)).toEqual([item('done 0'), expect.any(Boom), DONE]);
  expect(await started()).toEqual([0, 1, 2]);
});

test('an item that arrives after a failure is left for the other end', async () => {
  const source = silent();
  const both = { ...source.iterator, nextLast: async () => DONE };
  const { mapped, started, finish, fail } = pool(both, 3);
  const first = mapped.next();
  for (const x of ['a', 'b']) await tick(source.give(x));
  await fail('b');
  await tick(source.give('c'));
  await finish('a');
  await first;
  expect(await started()).toEqual(['a', 'b']);
  const last = mapped.nextLast();
  expect(await started()).toEqual(['a', 'b', 'c']);
  await finish('c');
  expect(await last).toEqual(item('done c'));
  await expect(mapped.nextLast()).rejects.toThrow(Boom);
});

test("the source's error comes after the items before it", async () => {
  const [input] = tracked(upTo(9), undefined, { failAt: 2 });
  const seen = [];
  const mapped = input.toAsync().map((x) => tick(x), { concurrency: Infinity });
  await expect(mapped.forEach((x) => seen.push(x))).rejects.toThrow(Boom);
  expect(seen).toEqual([0, 1]);
});

test('a read-ahead pull of a borrowed view goes back to the lender', async () => {
  const source = silent();
  const jobs = fromAsync(source.iterator);
  const first = jobs.borrow().map(String, { concurrency: 2 }).first();
  source.give(1);
  expect(await first).toBe('1');
  source.give(2);
  expect(await jobs.next()).toEqual(item(2));
});

test('the window counts as a buffer', async () => {
  configure({ bufferLimit: 5 });
  const callback = jest.fn(never);
  const endless = rangeFrom(0).toAsync().map(callback, { concurrency: Infinity });
  await expect(endless.next()).rejects.toThrow(/bufferLimit/);
  expect(callback).not.toHaveBeenCalled();
  const unsized = fromAsync(new Set(upTo(9))).map(never, { concurrency: 6 });
  await expect(unsized.next()).rejects.toThrow(/bufferLimit/);
});

test('a negative index is reported', async () => {
  configure({ negativeIndex: 'throw' });
  const [input] = tracked([1]);
  const mapped = input.toAsync().map((_, index) => index, { concurrency: 2 });
  await expect(mapped.last()).rejects.toThrow(/^map\(\) is read from the back/);
});

test.each([
  [0, RangeError],
  [1.5, TypeError],
  ['8', TypeError],
])('a concurrency of %p is refused, and the input closed', async (concurrency, type) => {
  const [input, stats] = tracked([1]);
  expect(() => input.toAsync().map(String, { concurrency })).toThrow(type);
  await tick();
  expect(stats.closes).toBe(1);
});

test.each([range(0, 1), seq([1])])('on %p the option names toAsync', (items) => {
  expect(() => items.map(String, { concurrency: 1 })).toThrow(/toAsync/);
});

test('an abort of its input rejects a pull that waits for a callback', async () => {
  const stop = new AbortController();
  async function* oneItem() {
    yield 1;
    await never();
  }
  const input = concatAsync(fromAsync(oneItem(), { signal: stop.signal }));
  const { mapped, started } = pool(input, 2);
  const pull = mapped.next();
  await started();
  stop.abort(new Boom());
  await expect(pull).rejects.toThrow(Boom);
});

test("another reader's failure ends a pull that waits for the input", async () => {
  let fail;
  const jobs = fromAsync(silent().iterator);
  const shared = concatAsync([1], jobs);
  const worker = shared.forEach(() => new Promise((_, reject) => (fail = reject)));
  await tick();
  const pull = shared.map(String, { concurrency: 2 }).next();
  await tick();
  fail(new Boom());
  await expect(worker).rejects.toThrow(Boom);
  expect(await stateOf(pull)).toEqual(DONE);
});
