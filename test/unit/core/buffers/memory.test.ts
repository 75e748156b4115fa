import { concat, range } from '../../../../src';
import { eventually } from '../../../support/memory';
import { F, restrict } from '../../../support/sources';

/** Objects 0 to 9, and a function that checks which of them are still held. */
function watchedItems() {
  const references = [];
  const items = range(0, 10).map((id) => {
    const object = { id };
    references[id] = new WeakRef(object);
    return object;
  });
  const expectHeld = async (expected) => {
    const held = () => references.flatMap((reference) => reference.deref()?.id ?? []);
    await eventually(() => held().length <= expected.length);
    expect(held()).toEqual(expected);
  };
  return [items, expectHeld];
}

test('tee releases what every branch has read, from whichever end', async () => {
  const [items, expectHeld] = watchedItems();
  const [a, b, c] = items.tee(3);
  a.count();
  b.nextN(4);
  b.nextLastN(2);
  c.nextLastN(8);
  await expectHeld([0, 1, 4, 5, 6, 7]);
  c.return();
  await expectHeld([4, 5, 6, 7]);
  b.return();
  await expectHeld([]);
});

test.each([
  [(items) => items.buffered().reverse(), [0, 1, 2, 3, 4, 5, 6, 7, 8]],
  [(items) => items.filter(Boolean).slice(-3), [8, 9]],
  [(items) => items.windows(2), [0, 1]],
])('%s holds only what it needs, and nothing once closed', async (build, needed) => {
  const [items, expectHeld] = watchedItems();
  const iterator = build(restrict(items, F));
  iterator.next();
  await expectHeld(needed);
  iterator.return();
  await expectHeld([]);
  expect(iterator.size).toBe(0);
});

test('splitAt releases a head that is closed unread', async () => {
  const [items, expectHeld] = watchedItems();
  const [head, tail] = items.splitAt(3);
  tail.next();
  await expectHeld([0, 1, 2]);
  head.return();
  await expectHeld([]);
  expect(head.size).toBe(0);
  expect(tail.size).toBe(6);
});

test.each([0, 3])(
  'a queue by concat, %d behind, releases the inputs it has finished',
  async (lag) => {
    const references = [];
    let queue = concat(range(0, lag));
    for (let turn = 0; turn < 100; turn++) {
      const input = [turn];
      references.push(new WeakRef(input));
      queue = concat(queue, input);
      queue.nextN(1);
    }
    const held = () => references.filter((reference) => reference.deref()).length;
    await eventually(() => held() <= lag + 1);
    expect([held(), queue.size]).toEqual([lag + 1, lag]);
  },
);
