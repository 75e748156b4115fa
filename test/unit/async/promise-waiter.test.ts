import { setImmediate as tick } from 'node:timers/promises';
import { concatAsync, fromAsync, fromEndsAsync } from '../../../src';
import { silent } from '../../support/sources';

/** As an SDK returns: a promise of the first page, and an async iterable of every item. */
const list = (iterate = () => fromAsync([1, 2, 3])) =>
  Object.assign(Promise.resolve([1]), { [Symbol.asyncIterator]: iterate });

test.each([
  ['fromAsync', () => fromAsync(list())],
  ['concatAsync', () => concatAsync(list())],
  ['flatMap', () => fromAsync([0]).flatMap(() => list())],
  ['zipWith', () => fromAsync('abc').zipWith(list(), (_, n) => n)],
  ['fromEndsAsync', () => fromEndsAsync({ forward: list, backward: list, key: String })],
])('%s iterates a promise that is an async iterable too', async (_, open) => {
  expect(await open().toArray()).toEqual([1, 2, 3]);
});

test('as an item, it is awaited', async () => {
  expect(
    await fromAsync([0])
      .map(() => list())
      .toArray(),
  ).toEqual([[1]]);
});

test('one that comes after an abort is closed', async () => {
  const controller = new AbortController();
  const { iterator, log } = silent();
  const items = fromAsync([0], controller).flatMap(
    () => (controller.abort('stop'), list(() => iterator)),
  );
  await expect(items.next()).rejects.toBe('stop');
  await tick();
  expect(log).toEqual(['return']);
});
