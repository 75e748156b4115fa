import { setImmediate as tick } from 'node:timers/promises';
import { concatAsync, from, fromAsync, range } from '../../../src';
import {
  Boom,
  boom,
  DONE,
  item,
  never,
  silent,
  stateOf,
  tracked,
  upTo,
} from '../../support/sources';

let controller, signal;
beforeEach(() => ({ signal } = controller = new AbortController()));

/** Endless sources that log their closing, and finish it only when the test says so. */
function slowToClose(...names) {
  const closed = [];
  const waiting = [];
  const sources = names.map((name) => ({
    next: async () => item(name),
    return() {
      closed.push(name);
      return new Promise((resolve) => waiting.push(resolve));
    },
  }));
  return { sources, closed, finishOne: () => tick(waiting.shift()(DONE)) };
}

describe('while it is failing', () => {
  function failing() {
    const { sources, ...closing } = slowToClose('a', 'b', 'c', 'd');
    const [a, b, c, d] = sources;
    const chain = fromAsync(concatAsync(concatAsync(a, b), c), { signal }).zipWith(d, boom);
    return { chain, pull: chain.next(), ...closing };
  }

  test('the sources close one after another, in order, before the error is thrown', async () => {
    const { pull, closed, finishOne } = failing();
    for (const expected of ['d', 'da', 'dab', 'dabc']) {
      expect(await stateOf(pull)).toBe('pending');
      expect(closed.join('')).toBe(expected);
      await finishOne();
    }
    expect(await stateOf(pull)).toBeInstanceOf(Boom);
  });

  test('an abort closes the rest at once, and the first error wins', async () => {
    const { chain, pull, closed, finishOne } = failing();
    await stateOf(pull);
    controller.abort('stop');
    expect(await stateOf(pull)).toBeInstanceOf(Boom);
    expect(closed.join('')).toBe('dabc');
    await finishOne();
    expect(await chain.next()).toEqual(DONE);
  });
});

describe('a failure does not wait for sources to close', () => {
  test('if one of them is in the middle of a pull', async () => {
    const source = silent({ returns: never });
    const jobs = fromAsync(source.iterator);
    const failing = jobs.forEach(() => tick().then(boom));
    const idle = jobs.forEach(String);
    source.give(1);
    await stateOf(failing);
    expect(await stateOf(failing)).toBeInstanceOf(Boom);
    expect(await idle).toBeUndefined();
  });

  test("if it is an input's abort", async () => {
    const { sources, closed } = slowToClose('other');
    const pull = concatAsync(fromAsync(silent().iterator, { signal }), ...sources).next();
    controller.abort('stop');
    expect(await stateOf(pull)).toBe('stop');
    expect(closed).toEqual(['other']);
  });

  test("if it is another worker's", async () => {
    const { sources, closed } = slowToClose('other');
    const jobs = range(0, 9).toAsync();
    const chain = concatAsync(jobs, ...sources);
    await expect(jobs.forEach(boom)).rejects.toThrow(Boom);
    expect(await stateOf(chain.next())).toEqual(DONE);
    expect(closed).toEqual(['other']);
  });
});

describe('the size', () => {
  test('counts an item that is ready but has not been given', () => {
    const numbers = range(0, 3).toAsync();
    void numbers.next();
    expect(numbers.size).toBe(3);
  });

  test('is 0 while the source is closing', () => {
    const items = fromAsync(slowToClose('a').sources[0]);
    void items.return();
    expect(items.size).toBe(0);
  });
});

describe('an abort', () => {
  test('closes a sync source before abort() returns', () => {
    const [source, stats] = tracked([1]);
    source.toAsync({ signal });
    controller.abort();
    expect(stats.closes).toBe(1);
  });

  test('means nothing to a helper on an iterator that had finished', async () => {
    const numbers = fromAsync([1], { signal });
    await numbers.toArray();
    controller.abort();
    expect(await numbers.map(String).toArray()).toEqual([]);
  });

  test('from inside the source drops the item that it then gives', async () => {
    const items = fromAsync([1, 2], { signal }).map((x) => (controller.abort('stop'), x));
    await expect(items.next()).rejects.toBe('stop');
  });

  test('by a callback that then throws gives the reason, and closes the source once', async () => {
    const [source, stats] = tracked([1, 2]);
    const items = source.toAsync({ signal }).map(() => (controller.abort('stop'), boom()));
    await expect(items.next()).rejects.toBe('stop');
    expect(stats.closes).toBe(1);
  });

  test('by a callback that is being skipped over ends the skip', async () => {
    const callback = jest.fn(() => controller.abort('stop'));
    await expect(fromAsync([1, 2, 3], { signal }).map(callback).drop(1).next()).rejects.toBe(
      'stop',
    );
    expect(callback).toHaveBeenCalledTimes(1);
  });

  test('with no pull pending is thrown by the next one, through a second signal', async () => {
    const inner = fromAsync([1, 2], { signal });
    const outer = inner.toAsync({ signal: new AbortController().signal });
    controller.abort('stop');
    await expect(outer.next()).rejects.toBe('stop');
  });

  test('that a consumer has reported is not thrown again by its source', async () => {
    const items = fromAsync([1, 2], { signal });
    await expect(items.forEach(() => controller.abort('stop'))).rejects.toBe('stop');
    expect(await items.next()).toEqual(DONE);
  });

  test('that ends a slow return() is not undone when the source closes after all', async () => {
    const rejectLater = [];
    const source = silent({ returns: () => new Promise((_, reject) => rejectLater.push(reject)) });
    const items = fromAsync(source.iterator, { signal });
    const closing = items.return();
    controller.abort('stop');
    expect(await closing).toEqual(DONE);
    await tick(rejectLater[0](new Boom()));
    expect(await items.next()).toEqual(DONE);
  });
});

test('a callback that aborts has what it returns closed', async () => {
  const inner = silent();
  const items = fromAsync([1], { signal }).flatMap(
    () => (controller.abort('stop'), inner.iterator),
  );
  await expect(items.next()).rejects.toBe('stop');
  await tick();
  expect(inner.log).toEqual(['return']);
});

test('what a callback rejects with after an abort is not taken for its result', async () => {
  const thrown = silent();
  const items = fromAsync([1], { signal }).flatMap(() =>
    tick().then(() => Promise.reject(thrown.iterator)),
  );
  const pull = items.next();
  await Promise.race([tick(), pull]);
  controller.abort('stop');
  await expect(pull).rejects.toBe('stop');
  await tick(await tick());
  expect(thrown.log).toEqual([]);
});

test('a partial read of no items still waits for its turn', async () => {
  const items = fromAsync(silent().iterator);
  void items.next();
  expect(await stateOf(items.nextN(0))).toBe('pending');
});

test('a long skip over a sync iterator lets other promises have a turn', async () => {
  let pulled = 0;
  const skipping = from(upTo(50_000))
    .tap(() => pulled++)
    .toAsync()
    .drop(49_999)
    .next();
  await undefined;
  expect(pulled).toBeLessThan(10_000);
  expect(await skipping).toEqual(item(49_999));
});
