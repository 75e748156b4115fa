import { setImmediate as tick } from 'node:timers/promises';
import { concatAsync, fromAsync, mergeAsync } from '../../../src';
import { abortedPoll } from '../../support/aborting';
import { Boom, boom, item, silent, slow } from '../../support/sources';

function failingJobs(...items) {
  async function* jobs() {
    yield* items;
    boom();
  }
  return fromAsync(jobs());
}

describe("a lender's error", () => {
  test.each([
    ['a borrower', (jobs) => jobs.borrow()],
    ['a helper on one', (jobs) => jobs.borrow().filter(Boolean)],
    ['a borrower of a borrower', (jobs) => jobs.borrow().borrow()],
    ['a branch', (jobs) => jobs.borrow().tee(1)[0]],
  ])('that was read ahead through %s goes to its next reader', async (_, borrow) => {
    const jobs = failingJobs(1, 2);
    expect(await borrow(jobs).map(slow, { concurrency: 4 }).take(2).toArray()).toEqual([1, 2]);
    expect(jobs.size).toBeUndefined();
    await expect(jobs.toArray()).rejects.toThrow(Boom);
    expect(await jobs.toArray()).toEqual([]);
  });

  test("goes to its next reader if a merge reported another input's", async () => {
    const [one, other] = [failingJobs(), failingJobs()];
    await expect(mergeAsync([one.borrow(), other.borrow()], () => 0).next()).rejects.toThrow(Boom);
    await expect(other.next()).rejects.toThrow(Boom);
  });

  test('goes to its next reader if it came to a view after a timeout', async () => {
    const { iterator, fail } = silent();
    const jobs = fromAsync(iterator);
    await abortedPoll(jobs.borrow().map(String));
    await tick(fail());
    await expect(jobs.next()).rejects.toThrow(Boom);
  });

  test('is not thrown again once a borrower has had it', async () => {
    const jobs = failingJobs(1);
    await expect(jobs.borrow().map(slow, { concurrency: 4 }).toArray()).rejects.toThrow(Boom);
    expect((await jobs.next()).done).toBe(true);
  });
});

describe.each([1, 15, 16, 17, 40])('under %i nested concats, after a timeout', (depth) => {
  async function timedOut() {
    const source = silent();
    let all = fromAsync(source.iterator);
    for (let level = 0; level < depth; level++) all = concatAsync(all);
    await abortedPoll(all);
    return { ...source, pull: concatAsync(all, ['next']).next() };
  }

  test('the item is not lost', async () => {
    const { give, pull } = await timedOut();
    give('slow');
    expect(await pull).toEqual(item('slow'));
  });

  test('the error is not lost', async () => {
    const { fail, pull } = await timedOut();
    fail();
    await expect(pull).rejects.toThrow(Boom);
  });
});

test('the last item of a peekable is not lost to a timeout and a peek at the other end', async () => {
  const items = fromAsync([tick('only')]).peekable();
  await abortedPoll(items);
  expect(await items.peekLast()).toBe('only');
  expect(await items.toArray()).toEqual(['only']);
});

test('a zip whose input has an error to give has no size, though its partner is used up', async () => {
  const results = fromAsync([1, 2]).map((x) => (x === 2 ? boom() : x), { concurrency: 2 });
  const pairs = results.zipWith(['a']);
  await tick(await pairs.next());
  expect(pairs.size).toBeUndefined();
});
