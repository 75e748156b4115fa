import { AsyncLocalStorage } from 'node:async_hooks';
import { fromAsync, range } from '../../../src';
import { abortedPoll } from '../../support/aborting';
import { silent, slow } from '../../support/sources';

const context = new AsyncLocalStorage();
afterAll(() => context.disable());

const slowly = (count) => range(0, count).toAsync().map(slow);

/** The stores that the callbacks of `read` see, when it is called as `name`. */
async function storesSeenBy(name, read) {
  const stores = new Set();
  await context.run(name, read, async (value) => (stores.add(context.getStore()), value));
  return [...stores];
}

test.each([
  ['workers', (jobs) => [jobs, jobs]],
  ['borrowers', (jobs) => [jobs.borrow(), jobs.borrow()]],
  ['the branches of a tee', (jobs) => jobs.tee()],
  ['the halves of a splitAt', (jobs) => jobs.splitAt(5)],
  ['workers on a concurrent map', (jobs) => Array(2).fill(jobs.map(slow, { concurrency: 3 }))],
])('%s each keep their own context', async (_, share) => {
  const [a, b] = share(slowly(20));
  const read = (jobs) => (note) => jobs.map(note).forEach(note);
  const seen = await Promise.all([storesSeenBy('A', read(a)), storesSeenBy('B', read(b))]);
  expect(seen).toEqual([['A'], ['B']]);
});

test('the second reader of a concurrent map sees nothing of the first', async () => {
  const results = slowly(20).map(slow, { concurrency: 4 });
  await context.run('A', () => results.nextN(2));
  expect(await storesSeenBy('B', (note) => results.map(note).toArray())).toEqual(['B']);
});

test("a concurrent map's own callbacks move to the context of its next reader", async () => {
  const { iterator, give } = silent();
  const results = fromAsync(iterator).map(() => context.getStore(), { concurrency: 4 });
  const first = context.run('A', () => results.next());
  give(1);
  await first;
  const second = context.run('B', () => results.next());
  give(2);
  expect((await second).value).toBe('B');
});

test('a pull that timed out goes on in the context of the reader that waits for it', async () => {
  const { iterator, give } = silent();
  const stores = fromAsync(iterator).map(() => context.getStore());
  await context.run('A', () => abortedPoll(stores));
  const next = context.run('B', () => stores.next());
  give(1);
  expect((await next).value).toBe('B');
});

test("a concurrent forEach runs in its caller's context", async () => {
  const jobs = slowly(20);
  const read = (note) => jobs.forEach(note, { concurrency: 3 });
  expect(await Promise.all([storesSeenBy('A', read), storesSeenBy('B', read)])).toEqual([
    ['A'],
    ['B'],
  ]);
});
