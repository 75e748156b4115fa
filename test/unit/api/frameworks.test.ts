import { ref } from 'vue';
import { fromAsync, range, seq } from '../../../src';
import * as fn from '../../../src/fn';
import { item } from '../../support/sources';

test.each([
  ['an iterator', () => range(1, 2)],
  ['a plain iterator', () => fn.range(1, 2)],
  ['an async iterator', () => fromAsync([1])],
])("%s works inside Vue's ref", async (_, open) => {
  expect(await ref(open()).value.next()).toEqual(item(1));
});

test("a seq works inside Vue's ref", () => expect(ref(seq([1])).value.toArray()).toEqual([1]));
