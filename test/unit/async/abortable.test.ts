import { EventEmitter, getEventListeners, on } from 'node:events';
import { setImmediate as tick } from 'node:timers/promises';
import { fromAsync, fromEndsAsync, range, zipAsync } from '../../../src';
import { Boom, DONE, item, never, silent, stateOf } from '../../support/sources';

let controller, signal;
const reason = new Boom();
const listeners = () => getEventListeners(signal, 'abort').length;
beforeEach(() => ({ signal } = controller = new AbortController()));

const SOURCES = {
  fromAsync: (iterator) => fromAsync(iterator, { signal }),
  'fromAsync of a chain': (iterator) => fromAsync(fromAsync(iterator).map(String), { signal }),
  toAsync: (iterator) => fromAsync(iterator).toAsync({ signal }),
  zipAsync: (iterator) => zipAsync([iterator], { signal }),
  fromEndsAsync: (iterator) =>
    fromEndsAsync({ forward: () => iterator, backward: () => [], key: String, signal }),
};

describe.each(Object.entries(SOURCES))('%s', (_, open) => {
  test('abort rejects the pending pull and closes a source that stays silent', async () => {
    const source = silent({ returns: never });
    const items = open(source.iterator).drop(1).filter(Boolean);
    const calls = [items.next(), items.next(), items.return()];
    await tick();
    controller.abort(reason);
    expect(source.log).toEqual(['next', 'return']);
    expect(listeners()).toBe(0);
    expect(await Promise.all(calls.map(stateOf))).toEqual([reason, DONE, DONE]);
    source.fail();
    await tick();
    expect(source.log).toEqual(['next', 'return']);
  });

  test('with no pull pending, it closes the source and rejects the next one', async () => {
    const source = silent({ returns: never });
    const items = open(source.iterator);
    const first = items.next();
    source.give(1);
    await first;
    controller.abort(reason);
    expect(source.log).toEqual(['next', 'return']);
    expect(await stateOf(items.next())).toEqual(reason);
    expect(await items.next()).toEqual(DONE);
  });

  test.each([
    ['return', (items) => items.return()],
    ['an error', (items, source) => [items.next().catch(String), source.fail()][0]],
    ['an early exit', (items, source) => [items.first(), source.give(1)][0]],
  ])('no listener stays after %s', async (_, finish) => {
    const source = silent();
    const items = open(source.iterator);
    expect(listeners()).toBe(1);
    await finish(items, source);
    expect(listeners()).toBe(0);
  });
});

test('no listener stays once the items have run out', async () => {
  expect(await range(0, 2).toAsync({ signal }).toArray()).toEqual([0, 1]);
  expect(listeners()).toBe(0);
});

test('a signal that is already aborted closes the source unpulled', async () => {
  controller.abort(reason);
  const source = silent();
  const items = fromAsync(source.iterator, { signal });
  expect(source.log).toEqual(['return']);
  expect(listeners()).toBe(0);
  await expect(items.toArray()).rejects.toBe(reason);
  await expect(fromAsync([1, 2], { signal }).take(2).slice(1, 2).next()).rejects.toBe(reason);
});

test('abort ends a return() that the source never answers', async () => {
  const closing = fromAsync(silent({ returns: never }).iterator, { signal }).return();
  expect(await stateOf(closing)).toBe('pending');
  controller.abort(reason);
  expect(await stateOf(closing)).toEqual(DONE);
  expect(listeners()).toBe(0);
});

test('a callback may abort, and so may the source itself', async () => {
  const seen = [];
  const run = fromAsync([1, 2, 3], { signal }).forEach(
    (x) => seen.push(x) && controller.abort(reason),
  );
  expect(await stateOf(run)).toEqual(reason);
  expect(seen).toEqual([1]);

  const inner = new AbortController();
  const close = jest.fn(() => DONE);
  const source = { next: () => (inner.abort(reason), never()), return: close };
  expect(await stateOf(fromAsync(source, { signal: inner.signal }).next())).toBe(reason);
  expect(close).toHaveBeenCalledTimes(1);
});

test('abort does not wait for a callback or an item that never settles', async () => {
  const source = silent();
  const pulls = [
    fromAsync(fromAsync(source.iterator).map(never), { signal }).next(),
    fromAsync([never()], { signal }).next(),
  ];
  source.give(1);
  await tick();
  controller.abort(reason);
  expect(await Promise.all(pulls.map(stateOf))).toEqual([reason, reason]);
  expect(source.log).toEqual(['next', 'return']);
});

test('a cursor that opens after the abort is closed', async () => {
  const source = silent();
  const forward = () => tick(source.iterator);
  const pull = fromEndsAsync({ forward, backward: forward, key: String, signal }).next();
  controller.abort(reason);
  await expect(pull).rejects.toBe(reason);
  await tick();
  expect(source.log.at(-1)).toBe('return');
});

test('an abort takes the listener of events.on off its emitter', async () => {
  const emitter = new EventEmitter();
  const pull = fromAsync(on(emitter, 'x'), { signal }).next();
  controller.abort(reason);
  expect(await stateOf(pull)).toEqual(reason);
  expect(emitter.listenerCount('x')).toBe(0);
});

test('skipping stays O(1) under a signal', async () => {
  expect(await range(0, 1e15).toAsync({ signal }).slice(0, 1e14).last()).toBe(1e14 - 1);
});

test('what is not a signal is refused', () => {
  expect(() => fromAsync([], { signal: controller })).toThrow(/AbortSignal.*AbortController/);
  expect(() => fromAsync([], 'soon')).toThrow(/needs an object of options/);
});

test('a signal of null is none, as for fetch', async () => {
  expect(await fromAsync([1], { signal: null }).toArray()).toEqual([1]);
});

test('a signal keeps the size, until it is aborted', () => {
  const controller = new AbortController();
  const items = range(0, 3).toAsync({ signal: controller.signal });
  expect(items.size).toBe(3);
  controller.abort();
  expect(items.size).toBeUndefined();
});

test('after an abort, return() does not wait for a source that never closes', async () => {
  const controller = new AbortController();
  const { iterator } = silent({ returns: never });
  const items = fromAsync(iterator, { signal: controller.signal });
  controller.abort();
  expect(await stateOf(items.return())).toEqual({ value: undefined, done: true });
});

describe('an abort reaches a silent source', () => {
  const lastOf = (parts) => (void parts[0].return(), parts[1]);
  test.each([
    ['behind the last open branch of a tee', (source) => lastOf(source.tee())],
    ['behind the tail of a splitAt', (source) => lastOf(source.splitAt(1))],
    ['behind the head of a splitAt', (source) => lastOf(source.splitAt(1).reverse())],
  ])('%s', async (_, wrap) => {
    const controller = new AbortController();
    const { iterator, log } = silent();
    const pending = wrap(fromAsync(iterator)).toAsync({ signal: controller.signal }).next();
    await tick();
    controller.abort('stop');
    expect(await stateOf(pending)).toBe('stop');
    expect(log).toEqual(['next', 'return']);
  });

  test('an abort leaves a shared source open for another branch', async () => {
    const controller = new AbortController();
    const { iterator, log, give } = silent();
    const [aborted, other] = fromAsync(iterator).tee();
    const pending = aborted.toAsync({ signal: controller.signal }).next();
    controller.abort('stop');
    expect(await stateOf(pending)).toBe('stop');
    give('item');
    expect(await other.next()).toEqual(item('item'));
    expect(log).toEqual(['next']);
  });

  test("behind a flatMap that waits for an array's item", async () => {
    const controller = new AbortController();
    const { iterator, log, give } = silent();
    const items = fromAsync(iterator).flatMap(() => [never()]);
    const pending = items.toAsync({ signal: controller.signal }).next();
    give(1);
    await tick();
    controller.abort('stop');
    expect(await stateOf(pending)).toBe('stop');
    expect(log).toEqual(['next', 'return']);
    expect(await stateOf(items.next())).toEqual(DONE);
  });
});

test.each([
  ['a result', () => ({ next: never })],
  ['an item', () => ({ next: async () => item(never()) })],
  ["an array's item", () => [never()]],
])(
  'an abort ends the wait for %s that never comes, for those who share the source too',
  async (_, open) => {
    const controller = new AbortController();
    const source = fromAsync(open());
    const answers = [source.toAsync({ signal: controller.signal }).next(), source.next()];
    await tick();
    controller.abort('stop');
    expect(await Promise.all(answers.map(stateOf))).toEqual(['stop', DONE]);
  },
);
