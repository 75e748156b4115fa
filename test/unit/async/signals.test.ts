import { getEventListeners } from 'node:events';
import { ReadableStream } from 'node:stream/web';
import { fromAsync, range } from '../../../src';
import { collectGarbage, eventually } from '../../support/memory';
import { silent, stateOf } from '../../support/sources';

test('a long-lived signal does not keep the polls of its iterator alive', async () => {
  const longLived = new AbortController();
  const jobs = fromAsync({ next: async () => ({ value: 1 }), return: () => ({}) }, longLived);
  const poll = async () => {
    const timeout = new AbortController();
    await fromAsync(jobs.borrow(), timeout).next();
    return new WeakRef(timeout.signal);
  };
  const timeoutSignal = await poll();
  await eventually(() => !timeoutSignal.deref());
  expect(timeoutSignal.deref()).toBeUndefined();
  expect(getEventListeners(longLived.signal, 'abort')).toHaveLength(1);
});

test.each([
  ['an array', (options) => fromAsync([1, 2], options)],
  ['a Set', (options) => fromAsync(new Set([1, 2]), options)],
  ['a chain on a range', (options) => range(0, 9).map(String).toAsync(options).filter(Boolean)],
  ['a borrowed view', (options) => fromAsync(Array(9)).borrow().toAsync(options)],
  ['a zipWith of arrays', (options) => fromAsync([1, 2], options).zipWith([1, 2])],
  ['a flatMap into Sets', (options) => fromAsync([1], options).flatMap(() => new Set([1, 2]))],
])('an idle iterator over %s has no listener, and still obeys an abort', async (_, open) => {
  const controller = new AbortController();
  const items = open({ signal: controller.signal });
  await items.next();
  expect(getEventListeners(controller.signal, 'abort')).toHaveLength(0);
  controller.abort('stop');
  await expect(items.next()).rejects.toBe('stop');
});

test.each([
  ['a source', (source, options) => fromAsync(source, options)],
  ['the partner of a zipWith', (source, options) => fromAsync([1], options).zipWith(source)],
])('an abort closes %s that nobody holds any more', (_, open) => {
  const controller = new AbortController();
  const { iterator, log } = silent();
  open(iterator, { signal: controller.signal });
  collectGarbage();
  controller.abort();
  expect(log).toEqual(['return']);
});

test('an abort with no reason rejects with an AbortError', async () => {
  const signal = Object.assign(new EventTarget(), { aborted: false });
  const pull = fromAsync(silent().iterator, { signal }).next();
  signal.aborted = true;
  signal.dispatchEvent(new Event('abort'));
  await expect(pull).rejects.toMatchObject({ name: 'AbortError' });
});

test('an abort cancels a silent stream whose iterator is not its `values`', async () => {
  const original = Object.getOwnPropertyDescriptor(ReadableStream.prototype, Symbol.asyncIterator);
  ReadableStream.prototype[Symbol.asyncIterator] = function () {
    return this.values();
  };
  try {
    const [cancel, controller] = [jest.fn(), new AbortController()];
    const stream = new ReadableStream({ cancel });
    const pull = fromAsync(stream, controller).next();
    controller.abort('stop');
    expect(await stateOf(pull)).toBe('stop');
    await stateOf(new Promise(() => {}));
    expect(cancel).toHaveBeenCalledWith('stop');
    expect(stream.locked).toBe(false);
  } finally {
    Object.defineProperty(ReadableStream.prototype, Symbol.asyncIterator, original);
  }
});
