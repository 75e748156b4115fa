import { autorun, observable, runInAction } from 'mobx';
import { computed, reactive, readonly, ref } from 'vue';
import { from, fromAsync, range, seq } from '../../../src';
import * as fn from '../../../src/fn';
import { checkIterator } from '../../../src/testing';
import { item } from '../../support/sources';

test.each([
  ['an iterator', () => range(1, 2)],
  ['a plain iterator', () => fn.range(1, 2)],
  ['an async iterator', () => fromAsync([1])],
])("%s works inside Vue's ref", async (_, open) => {
  expect(await ref(open()).value.next()).toEqual(item(1));
});

test("a seq works inside Vue's ref", () => expect(ref(seq([1])).value.toArray()).toEqual([1]));

describe.each([
  ["Vue's reactive", reactive],
  ["Vue's readonly", (items) => readonly(reactive(items))],
  ["MobX's observable", observable],
])('%s array', (_, wrap) => {
  test.each([
    ['from', from],
    ['fromAsync', fromAsync],
    ["deiter/fn's from", fn.from],
    ['seq', (items) => seq(items).iter()],
    ['flatMap', (items) => from([0]).flatMap(() => items)],
  ])('is read from both ends by %s', (_name, open) =>
    checkIterator(() => open(wrap([10, 20, 30])), [10, 20, 30]),
  );

  test('is read by position', () => {
    const seen = [];
    expect(from(wrap([10, 20, 30])).findLast((x, index) => seen.push(x) && index === 1)).toBe(20);
    expect(seen).toEqual([30, 20]);
  });
});

test('Vue tracks what was read', () => {
  const items = reactive([1, 2]);
  const last = computed(() => from(items).last());
  expect(last.value).toBe(2);
  items.push(3);
  expect(last.value).toBe(3);
});

test('MobX tracks what was read', () => {
  const items = observable([1, 2]);
  const seen = [];
  const stop = autorun(() => seen.push(from(items).last()));
  runInAction(() => items.push(3));
  stop();
  expect(seen).toEqual([2, 3]);
});
