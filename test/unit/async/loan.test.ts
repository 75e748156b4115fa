import { getEventListeners } from 'node:events';
import { setImmediate as tick } from 'node:timers/promises';
import { concatAsync, fromAsync, range } from '../../../src';
import { abortedPoll } from '../../support/aborting';
import { Boom, DONE, item, silent } from '../../support/sources';

let controller, signal;
beforeEach(() => ({ signal } = controller = new AbortController()));

describe('an aborted pull never reaches the source', () => {
  test('if it was still in the queue', async () => {
    const source = silent();
    const jobs = fromAsync(source.iterator);
    const first = jobs.next();
    await abortedPoll(jobs);
    source.give(1);
    await tick(await first);
    expect(source.log).toEqual(['next']);
  });

  test('if it had just been given its turn', async () => {
    const source = silent();
    const jobs = fromAsync(source.iterator);
    const first = jobs.borrow().some(() => (controller.abort('stop'), true));
    const poll = fromAsync(jobs.borrow(), { signal }).next();
    source.give(1);
    await expect(poll).rejects.toBe('stop');
    await tick(await first);
    expect(source.log).toEqual(['next']);
    expect(await jobs.return()).toEqual(DONE);
  });
});

test('a view that was borrowed from again stays usable after an abort', async () => {
  const source = silent();
  const view = fromAsync(source.iterator).borrow();
  await abortedPoll(view);
  const pull = view.next();
  source.give(1);
  expect(await pull).toEqual(item(1));
});

test('a skip stays O(1) through several borrowed views', async () => {
  const view = range(0, 1e15).toAsync().borrow().drop(1).borrow();
  expect(await view.drop(1e14).first()).toBe(1e14 + 1);
});

test('an aborted skip over a slow callback goes no further', async () => {
  const jobs = range(0, 9)
    .toAsync()
    .map((x) => (x === 1 && controller.abort('stop'), tick(x)));
  await expect(fromAsync(jobs.borrow().drop(5), { signal }).next()).rejects.toBe('stop');
  expect(await jobs.next()).toEqual(item(1));
});

test("stopping a helper on the lender leaves the error that was put back for the lender's next reader", async () => {
  const source = silent();
  const jobs = fromAsync(source.iterator);
  await abortedPoll(jobs);
  await tick(source.fail());
  const pull = concatAsync(silent().iterator, jobs).toAsync({ signal }).next();
  controller.abort('stop');
  await expect(pull).rejects.toBe('stop');
  await expect(jobs.next()).rejects.toThrow(Boom);
});

describe('a lender that has had an item put back', () => {
  test("still gives its generator's return value", async () => {
    async function* work() {
      yield 1;
      return 'finished';
    }
    const jobs = fromAsync(work());
    await abortedPoll(jobs);
    expect(await jobs.drain()).toBe('finished');
  });

  test('is still closed by its own signal between pulls', async () => {
    const source = silent();
    const jobs = fromAsync(source.iterator, { signal });
    await abortedPoll(jobs);
    await tick(source.give(1));
    await jobs.next();
    controller.abort();
    expect(source.log).toEqual(['next', 'return']);
  });

  test('adds no listener of its own to a signal that it only inherits', async () => {
    const numbers = fromAsync([1, 2], { signal });
    const jobs = numbers.map(String);
    await abortedPoll(jobs);
    await jobs.next();
    await numbers.return();
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test('keeps that item through a skip of nothing', async () => {
    const numbers = range(0, 3).toAsync();
    await abortedPoll(numbers, 'nextLast');
    expect(await numbers.zipWith('abc'.split('')).last()).toEqual([2, 'c']);
  });
});
