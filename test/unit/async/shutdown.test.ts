import { setImmediate as tick } from 'node:timers/promises';
import { concatAsync, fromAsync, mergeAsync } from '../../../src';
import { followLines } from '../../../src/node';
import { abortedPoll } from '../../support/aborting';
import { expectNothingOpen, scratchFolder } from '../../support/files';
import { Boom, DONE, item, never, silent, slow, stateOf } from '../../support/sources';

const { folder, save } = scratchFolder();

test('return() does not wait behind a read-ahead, and leaves the file closed', async () => {
  const lines = followLines(save('a\nb\n'), { last: 2 });
  expect(await lines.map(String, { concurrency: 4 }).nextN(2)).toEqual(['a', 'b']);
  await lines.return();
  expectNothingOpen(folder);
});

test.each([
  ['itself', (source) => source],
  ['a branch of a tee', (source) => source.tee()[0]],
  ['the tail of a splitAt', (source) => source.splitAt(1)[1]],
  ['a helper on a borrowed view', (source) => source.borrow().map(String)],
  ['a merge', (source) => mergeAsync([source, [1]], () => 0)],
  ['a concurrent map', (source) => source.map(String, { concurrency: 2 })],
  [
    'a very deep chain',
    (source) =>
      Array(250)
        .fill()
        .reduce((chain) => chain.drop(0), source),
  ],
])('return() does not wait for what a timeout left behind on %s', async (_, wrap) => {
  const { iterator, log } = silent({ returns: never });
  const source = fromAsync(iterator);
  await abortedPoll(wrap(source));
  await tick();
  expect(await stateOf(source.return())).toEqual(DONE);
  expect(log).toEqual(['next', 'return']);
});

test('the results that a concurrent map holds outlive the closing of its source', async () => {
  const { iterator, give } = silent();
  const source = fromAsync(iterator);
  const results = source.map(String, { concurrency: 4 }).chunks(2);
  const first = results.next();
  for (const value of [1, 2, 3]) await tick(give(value));
  await first;
  await source.return();
  expect(await results.toArray()).toEqual([['3']]);
});

describe('return() waits for a user', () => {
  test('who is queued behind what a timeout left', async () => {
    const { iterator, give } = silent();
    const source = fromAsync(iterator);
    const [branch] = source.tee();
    await abortedPoll(branch);
    const pull = branch.next();
    const closing = source.return();
    expect(await stateOf(closing)).toBe('pending');
    give(1);
    expect(await pull).toEqual(item(1));
    expect(await closing).toEqual(DONE);
  });

  test('only until that user times out too', async () => {
    const source = fromAsync(silent().iterator);
    const timeout = new AbortController();
    const pull = fromAsync(source.map(String).borrow(), timeout).next().catch(String);
    const closing = source.return();
    expect(await stateOf(closing)).toBe('pending');
    timeout.abort('timed out');
    expect(await stateOf(closing)).toEqual(DONE);
    expect(await pull).toBe('timed out');
  });

  test('who is reading another of its inputs', async () => {
    const { iterator, give } = silent();
    const other = fromAsync(iterator);
    const both = concatAsync(fromAsync(silent().iterator).map(String), other).map(String);
    await abortedPoll(both);
    const pull = other.next();
    const closing = both.return();
    expect(await stateOf(closing)).toBe('pending');
    give(1);
    expect(await pull).toEqual(item(1));
    expect(await closing).toEqual(DONE);
  });
});

describe('an idle source is waited for, and its error is reported', () => {
  const failsToClose = () => ({
    next: async () => item(1),
    return: () => tick().then(() => Promise.reject(new Boom())),
  });

  test('through a concurrent map', async () => {
    const results = fromAsync(failsToClose()).map(slow, { concurrency: 2 });
    await expect(results.take(1).toArray()).rejects.toThrow(Boom);
  });

  test('when a timeout left a callback running', async () => {
    const results = fromAsync(failsToClose()).map(never);
    await abortedPoll(results);
    await tick();
    await expect(results.return()).rejects.toThrow(Boom);
  });
});
