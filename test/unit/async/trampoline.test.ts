import { fromAsync, range, rangeFrom } from '../../../src';
import { abortedPoll, microtasks } from '../../support/aborting';
import { Boom, boom, item, upTo } from '../../support/sources';

/** Deep enough for two trampolines, and as seekable as `chain` is. */
const deep = (chain) => upTo(250).reduce((items) => items.drop(0), chain);

/** The size after each microtask, for as long as `pull` is pending. */
async function sizesDuring(chain, pull) {
  const sizes = [];
  let isPending = true;
  const outcome = pull.catch((error) => error).finally(() => (isPending = false));
  while (isPending) {
    sizes.push(chain.size);
    await undefined;
  }
  return { sizes: [...new Set(sizes)], outcome: await outcome };
}

test('a deep chain over an endless range is sliced in O(1)', async () => {
  const slice = deep(rangeFrom(0).toAsync()).slice(5, 1e15);
  expect(await slice.at(-1)).toBe(1e15 - 1);
});

test('a deep chain that has had an item put back is sliced from its far end', async () => {
  const numbers = deep(range(0, 9).toAsync());
  await abortedPoll(numbers);
  expect(await numbers.slice(0, 3).reverse().toArray()).toEqual([2, 1, 0]);
});

test('the size of a deep chain changes only when its pull is answered', async () => {
  const numbers = deep(range(0, 9).toAsync()).drop(4);
  expect(await sizesDuring(numbers, numbers.next())).toEqual({ sizes: [5, 4], outcome: item(4) });
});

test('a deep chain has no size once its source has failed', async () => {
  const numbers = deep(range(0, 9).toAsync().map(boom));
  const { sizes, outcome } = await sizesDuring(numbers, numbers.next());
  expect(sizes.slice(0, 2)).toEqual([9, undefined]);
  expect(outcome).toBeInstanceOf(Boom);
});

test.each(upTo(12))('an abort after %d microtasks costs a deep lender nothing', async (delay) => {
  const controller = new AbortController();
  const numbers = deep(range(0, 4).toAsync());
  const poll = fromAsync(numbers.borrow().drop(1), controller)
    .nextN(1)
    .catch(() => []);
  await microtasks(delay);
  controller.abort();
  const taken = await poll;
  expect([...taken, ...(await numbers.toArray())]).toEqual([1, 2, 3]);
});

test('signals may be added to any depth', async () => {
  async function* work() {
    yield 1;
    return 'finished';
  }
  const { signal } = new AbortController();
  const items = upTo(10_000).reduce((chain) => chain.toAsync({ signal }), fromAsync(work()));
  expect(await items.drain()).toBe('finished');
});

test('an item comes up through more trampolines than the stack could hold', async () => {
  const items = upTo(800_000).reduce((chain) => chain.filter(Boolean), fromAsync([1]));
  expect(await items.next()).toEqual(item(1));
});
