import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { from, range } from '../../src';
import { F, restrict } from '../support/sources';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

/** Objects 0 to 9, and a function that says which of them are still held. */
function watchedItems() {
  const references = [];
  const items = range(0, 10).map((id) => {
    const object = { id };
    references[id] = new WeakRef(object);
    return object;
  });
  const held = async () => {
    await new Promise((resolve) => setTimeout(resolve));
    collectGarbage();
    return references.flatMap((reference) => reference.deref()?.id ?? []);
  };
  return [items, held];
}

test('tee releases what every branch has read, from whichever end', async () => {
  const [items, held] = watchedItems();
  const [a, b, c] = items.tee(3);
  a.count();
  b.nextN(4);
  b.nextLastN(2);
  c.nextLastN(8);
  expect(await held()).toEqual([0, 1, 4, 5, 6, 7]);
  c.return();
  expect(await held()).toEqual([4, 5, 6, 7]);
  b.return();
  expect(await held()).toEqual([]);
});

test.each([
  [(items) => items.buffered().reverse(), [0, 1, 2, 3, 4, 5, 6, 7, 8]],
  [(items) => items.filter(Boolean).slice(-3), [8, 9]],
  [(items) => items.windows(2), [0, 1]],
])('%s holds only what it needs, and nothing once closed', async (build, needed) => {
  const [items, held] = watchedItems();
  const iterator = build(restrict(items, F));
  iterator.next();
  expect(await held()).toEqual(needed);
  iterator.return();
  expect([await held(), iterator.size]).toEqual([[], 0]);
});

test("the cache of generated loops holds none of the user's objects", async () => {
  const [items, held] = watchedItems();
  const run = (captured) =>
    from(Array(300_000).fill(captured[0]))
      .filter((x) => x === captured[0])
      .count();
  expect(run(items.toArray())).toBe(300_000);
  expect(await held()).toEqual([]);
});

test('splitAt releases a head that is closed unread', async () => {
  const [items, held] = watchedItems();
  const [head, tail] = items.splitAt(3);
  tail.next();
  expect(await held()).toEqual([0, 1, 2]);
  head.return();
  expect([await held(), head.size, tail.size]).toEqual([[], 0, 6]);
});
