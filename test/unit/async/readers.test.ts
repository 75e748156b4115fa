import { getEventListeners } from 'node:events';
import { PassThrough } from 'node:stream';
import { setImmediate as tick } from 'node:timers/promises';
import { concatAsync, from, fromAsync, range, zipAsync } from '../../../src';
import { abortedPoll } from '../../support/aborting';
import { collectGarbage } from '../../support/memory';
import { Boom, boom, DONE, item, never, silent, stateOf, upTo } from '../../support/sources';

let controller, signal;
const reason = new Boom();
beforeEach(() => ({ signal } = controller = new AbortController()));

function* failsAfterThree() {
  yield* [1, 2, 3];
  boom();
}

describe('a size is true', () => {
  test('while the other half of a splitAt is being read', async () => {
    const [head, tail] = fromAsync([1, 2, 3, 4, 5]).splitAt(2);
    expect(await Promise.all([head.toArray(), tail.slice(1).toArray()])).toEqual([
      [1, 2],
      [4, 5],
    ]);
  });

  test('while a callback works on an item', async () => {
    const [first, second] = fromAsync([1, 2, 3]).map(never).tee();
    void first.next();
    await tick();
    expect(second.size).toBe(3);
  });

  test.each([from, fromAsync])('there is none while an error is to come: %p', async (open) => {
    const [first, second] = open(failsAfterThree()).tee();
    await expect(async () => first.toArray()).rejects.toThrow(Boom);
    expect(second.size).toBeUndefined();
    await expect(async () => second.at(-1)).rejects.toThrow(Boom);
  });

  test('across a skip in a deep chain', async () => {
    const deep = upTo(100).reduce((chain) => chain.drop(0), fromAsync([1, 2, 3, 4, 5]));
    expect(await deep.stepBy(1).slice(-2).toArray()).toEqual([4, 5]);
  });
});

describe("another worker's failure is not the end of the data", () => {
  test.each([
    ['chunks', (jobs) => jobs.chunks(3), []],
    ['chunkBy', (jobs) => jobs.chunkBy(() => true), []],
    ['a partial window', (jobs) => jobs.windows(3, 'allow-partial'), []],
    ['slice(-n)', (jobs) => jobs.slice(-3), []],
    ['concatAsync', (jobs) => concatAsync(jobs, ['after']), ['b']],
    ['a strict zip', (jobs) => zipAsync([jobs, [1, 2]], { mode: 'strict' }), [['b', 1]]],
    ['a padded zip', (jobs) => zipAsync([jobs, [1, 2]], { mode: 'longest' }), [['b', 1]]],
  ])('for %s', async (_, chain, expected) => {
    const source = silent();
    const jobs = fromAsync(source.iterator);
    let failJob;
    const failing = jobs.forEach(() => new Promise((_, reject) => (failJob = reject)));
    const other = chain(jobs).toArray();
    for (const job of ['a', 'b']) await tick(source.give(job));
    failJob(new Boom());
    await expect(failing).rejects.toThrow(Boom);
    expect(await other).toEqual(expected);
  });

  test('two workers on a strict zip see no length error', async () => {
    const source = silent();
    const rows = zipAsync([[1, 2], source.iterator], { mode: 'strict' });
    const workers = upTo(2).map(() => rows.forEach(async () => boom()));
    await tick();
    source.give('a');
    expect(await Promise.all(workers.map(stateOf))).toEqual([expect.any(Boom), undefined]);
  });

  test('an iterator that failed earlier is simply done', async () => {
    const failed = fromAsync(failsAfterThree());
    await expect(failed.toArray()).rejects.toThrow(Boom);
    expect(await failed.nextN(2)).toEqual([]);
    expect(await concatAsync(failed, ['after']).toArray()).toEqual(['after']);
  });
});

describe('a signal stops the chain on its source', () => {
  test('no further callback starts', async () => {
    let calls = 0;
    const run = fromAsync([upTo(1000)], { signal })
      .flat()
      .forEach(() => ++calls === 3 && controller.abort(reason));
    await expect(run).rejects.toBe(reason);
    expect(calls).toBe(3);
  });

  test.each([
    ['a callback', (items) => items.map(never).next()],
    ["a consumer's callback", (items) => items.forEach(never)],
    ['a callback, after the source has ended', (items) => items.slice(-1).forEach(never)],
    ['a partner', (items) => items.zipWith({ next: never }).next()],
    ['a callback behind a tee', (items) => items.tee()[0].map(never).next()],
    ['a callback behind a borrow', (items) => items.borrow().map(never).next()],
    ['a callback under a concat', (items) => concatAsync(items.map(never), [1]).next()],
  ])('while it waits for %s', async (_, read) => {
    const pending = read(fromAsync(new Set([1]), { signal }));
    await tick();
    controller.abort(reason);
    expect(await stateOf(pending)).toBe(reason);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test.each([
    ['is being read', (stream) => stream],
    ['opens after the abort', async (stream) => tick(await tick(stream))],
  ])('an inner stream that %s is destroyed', async (_, open) => {
    const stream = new PassThrough();
    const pending = fromAsync(['url'], { signal })
      .flatMap(() => open(stream))
      .toArray();
    await tick();
    controller.abort(reason);
    expect(await stateOf(pending)).toBe(reason);
    await tick(await tick(await tick()));
    expect(stream.destroyed).toBe(true);
  });

  test('all that is open is told to close at once, with no pull pending', async () => {
    const [outer, inner, partner] = upTo(3).map(() => silent({ returns: never }));
    const chain = fromAsync(outer.iterator, { signal })
      .flatMap(() => inner.iterator)
      .zipWith(partner.iterator);
    const first = chain.next();
    for (const source of [outer, inner, partner]) await tick(source.give(1));
    await first;
    controller.abort(reason);
    for (const { log } of [outer, inner, partner]) expect(log).toEqual(['next', 'return']);
    await expect(chain.next()).rejects.toBe(reason);
  });

  test('an abort does not let a slow close hold up the others', async () => {
    const [slow, other] = upTo(2).map(() => silent({ returns: never }));
    const closing = fromAsync(concatAsync(slow.iterator, other.iterator), { signal }).return();
    await tick();
    controller.abort(reason);
    expect(other.log).toEqual(['return']);
    expect(await stateOf(closing)).toEqual(DONE);
  });

  test('every worker rejects, and the iterator is then done', async () => {
    const jobs = fromAsync(silent().iterator, { signal });
    const workers = upTo(3).map(() => jobs.forEach(String));
    controller.abort(reason);
    expect(await Promise.all(workers.map(stateOf))).toEqual([reason, reason, reason]);
    expect(await jobs.next()).toEqual(DONE);
  });

  test('a sync source that aborts is closed', async () => {
    let isClosed = false;
    function* aborting() {
      try {
        yield controller.abort(reason);
      } finally {
        isClosed = true;
      }
    }
    expect(await stateOf(fromAsync(aborting(), { signal }).next())).toBe(reason);
    expect(isClosed).toBe(true);
  });

  test('many iterators share one listener', () => {
    upTo(12).forEach(() => fromAsync(silent().iterator, { signal }));
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  });
});

describe('an abort under borrow costs the lender nothing', () => {
  test('after five timeouts, the first job goes to the next reader', async () => {
    const source = silent();
    const jobs = fromAsync(source.iterator);
    for (let poll = 0; poll < 5; poll++) await abortedPoll(jobs);
    source.give(1);
    expect(await jobs.next()).toEqual(item(1));
    expect(source.log).toEqual(['next']);
  });

  test('an error that comes after a timeout goes to the next reader', async () => {
    const source = silent();
    const jobs = fromAsync(source.iterator);
    await abortedPoll(jobs);
    await tick(source.fail());
    await expect(jobs.next()).rejects.toThrow(Boom);
  });

  test("an item whose own callback aborts the borrower's signal goes to the next reader", async () => {
    const jobs = fromAsync([1, 2]).tap(() => controller.abort(reason));
    await expect(fromAsync(jobs.borrow().borrow(), { signal }).next()).rejects.toBe(reason);
    expect(await jobs.toArray()).toEqual([1, 2]);
  });

  test('a skip stops where it has got to', async () => {
    const source = silent();
    const jobs = fromAsync(source.iterator);
    const poll = fromAsync(jobs.borrow().drop(3), { signal }).next();
    await tick(source.give('skipped'));
    controller.abort(reason);
    await expect(poll).rejects.toBe(reason);
    source.give('kept');
    expect(await jobs.next()).toEqual(item('kept'));
  });

  test('items that came back to both ends can still be skipped in O(1)', async () => {
    const bounds = [undefined, 0, 1, 2, 4, 5, 6, -1, -2, -4, -5, -6];
    for (const [start, end] of bounds.flatMap((start) => bounds.map((end) => [start, end]))) {
      for (const read of [(items) => items, (items) => items.reverse()]) {
        const lender = range(0, 5).toAsync();
        for (const method of ['next', 'nextLast']) await abortedPoll(lender, method);
        const expected = read(upTo(5).slice(start, end));
        expect(await read(lender.slice(start, end)).toArray()).toEqual(expected);
      }
    }
    const huge = range(0, 1e15).toAsync();
    await abortedPoll(huge);
    expect(await huge.borrow().drop(1e14).first()).toBe(1e14);
  });

  test('memory stays flat over 100,000 aborted pulls', async () => {
    const jobs = fromAsync(silent().iterator, { signal });
    const heapAfter = async (polls) => {
      for (let poll = 0; poll < polls; poll++) {
        const timeout = new AbortController();
        const pending = fromAsync(jobs.borrow(), timeout).next();
        timeout.abort(reason);
        await pending.catch(String);
      }
      collectGarbage();
      return process.memoryUsage().heapUsed;
    };
    const before = await heapAfter(1000);
    expect((await heapAfter(100_000)) - before).toBeLessThan(1_500_000);
    await jobs.return();
  });
});

describe('a shared input closes when its last reader has gone', () => {
  test('both branches of a tee over a silent socket are aborted', async () => {
    const socket = new PassThrough();
    const branches = fromAsync(socket).tee();
    const pulls = branches.map((branch) => fromAsync(branch, { signal }).next());
    controller.abort(reason);
    expect(await Promise.all(pulls.map(stateOf))).toEqual([reason, reason]);
    expect(socket.destroyed).toBe(true);
  });

  test('one branch is aborted in mid-pull, and the other returns', async () => {
    const source = silent({ returns: never });
    const [aborted, other] = fromAsync(source.iterator).tee();
    const pull = fromAsync(aborted, { signal }).next();
    controller.abort(reason);
    await expect(pull).rejects.toBe(reason);
    expect(await stateOf(other.return())).toEqual(DONE);
    expect(source.log).toEqual(['next', 'return']);
  });

  test('a lender returns, and then its borrower is aborted', async () => {
    const source = silent();
    const jobs = fromAsync(source.iterator);
    const [poll, closing] = [fromAsync(jobs.borrow(), { signal }).next(), jobs.return()];
    expect(await stateOf(closing)).toBe('pending');
    controller.abort(reason);
    expect(await Promise.all([poll, closing].map(stateOf))).toEqual([reason, DONE]);
    expect(source.log).toEqual(['next', 'return']);
  });
});
