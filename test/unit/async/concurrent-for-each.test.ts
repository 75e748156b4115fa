import { setImmediate as tick } from 'node:timers/promises';
import { configure, fromAsync, range, rangeFrom } from '../../../src';
import { Boom, boom, never, silent, slow, stateOf, tracked } from '../../support/sources';

/** A callback whose calls end when the test says so. */
function manual() {
  const calls = [];
  const callback = (value, index) =>
    new Promise((resolve, reject) => calls.push({ value, index, resolve, reject }));
  return { calls, callback };
}

test('it keeps n callbacks running, and fills a slot however slow an earlier item is', async () => {
  const { calls, callback } = manual();
  void range(0, 9).toAsync().forEach(callback, { concurrency: 3 });
  await tick();
  expect(calls).toHaveLength(3);
  await tick(calls[2].resolve());
  await tick(calls[3].resolve());
  expect(calls.map(({ value }) => value)).toEqual([0, 1, 2, 3, 4]);
});

test.each([
  ['front', (items) => items, [0, 1, 2, 3]],
  ['back', (items) => items.takeLast(4), [3, 2, 1, 0]],
])('from the %s, each callback gets the true index', async (_, restrict, indexes) => {
  const seen = [];
  await restrict(fromAsync([...'abcd'])).forEach((x, index) => tick(seen.push([x, index])), {
    concurrency: 3,
  });
  expect(seen).toEqual(indexes.map((index) => ['abcd'[index], index]));
});

test('it resolves once every callback has', async () => {
  const { calls, callback } = manual();
  const done = range(0, 2).toAsync().forEach(callback, { concurrency: Infinity });
  await tick();
  calls[1].resolve();
  expect(await stateOf(done)).toBe('pending');
  calls[0].resolve();
  expect(await stateOf(done)).toBeUndefined();
});

test('after a failure none starts, and the first error comes once the others have settled', async () => {
  const { calls, callback } = manual();
  const [source, stats] = tracked([1, 2, 3, 4, 5]);
  const done = source.toAsync().forEach(callback, { concurrency: 3 });
  await tick();
  calls[1].reject('first');
  calls[0].resolve();
  expect(await stateOf(done)).toBe('pending');
  calls[2].reject('second');
  expect(await stateOf(done)).toBe('first');
  expect(calls).toHaveLength(3);
  expect(stats.closes).toBe(1);
});

test.each([boom, async () => boom()])(
  'a callback that fails at once is the last: %p',
  async (fail) => {
    const callback = jest.fn(fail);
    await expect(range(0, 9).toAsync().forEach(callback, { concurrency: 3 })).rejects.toThrow(Boom);
    expect(callback).toHaveBeenCalledTimes(1);
  },
);

test('a failure does not wait for a silent source', async () => {
  const { iterator, give } = silent({ returns: never });
  const done = fromAsync(iterator).forEach(() => tick().then(boom), { concurrency: 2 });
  give(1);
  await expect(done).rejects.toThrow(Boom);
});

test("the source's error waits for the running callbacks", async () => {
  const { calls, callback } = manual();
  const done = tracked([1, 2], undefined, { failAt: 1 })[0]
    .toAsync()
    .forEach(callback, { concurrency: 3 });
  expect(await stateOf(done)).toBe('pending');
  calls[0].resolve();
  expect(await stateOf(done)).toBeInstanceOf(Boom);
});

test('an abort rejects at once', async () => {
  const controller = new AbortController();
  const done = range(0, 9).toAsync().forEach(never, { concurrency: 3, signal: controller.signal });
  await tick();
  controller.abort('stop');
  expect(await stateOf(done)).toBe('stop');
});

test('the options are still `this`, and the memo has every item so far', async () => {
  const options = { concurrency: 2 };
  const seen = [];
  await fromAsync('ab').forEach(function (_x, _index, memo) {
    seen.push([this, [...memo]]);
  }, options);
  expect(seen).toEqual([
    [options, ['a']],
    [options, ['b', 'a']],
  ]);
});

test('the running callbacks count as a buffer', async () => {
  configure({ bufferLimit: 5 });
  await expect(rangeFrom(0).toAsync().forEach(slow, { concurrency: Infinity })).rejects.toThrow(
    /bufferLimit/,
  );
});

test.each([0, 1.5, '2'])('a concurrency of %p throws at the call', (concurrency) => {
  expect(() => fromAsync([]).forEach(String, { concurrency })).toThrow(
    /^forEach\(fn, { concurrency }\)/,
  );
});

test.each([
  ['rejects', (calls) => calls[0].reject('first')],
  ['throws', (calls) => calls[0].resolve()],
])('the job that %s first wins, though the source is slow to close', async (_, fail) => {
  const { calls, callback } = manual();
  let finishClosing;
  const source = fromAsync({
    next: async () => ({ value: 0, done: false }),
    return: () => new Promise((resolve) => (finishClosing = () => resolve({ done: true }))),
  });
  const job = (value, index) => {
    if (index === 2) throw 'first';
    return callback(value, index);
  };
  const done = source.forEach(job, { concurrency: 2 }).catch(String);
  await tick();
  await tick(fail(calls));
  await tick(calls[1].reject('second'));
  finishClosing();
  expect(await done).toBe('first');
});

test('an abort wins over the errors of the jobs that obey it', async () => {
  const controller = new AbortController();
  const { signal } = controller;
  const job = () =>
    new Promise((_, reject) => signal.addEventListener('abort', () => reject(new Boom())));
  const done = range(0, 5).toAsync().forEach(job, { concurrency: 2, signal });
  await tick();
  controller.abort('stop');
  await expect(done).rejects.toBe('stop');
});
