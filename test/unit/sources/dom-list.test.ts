/** @jest-environment jsdom */
import fs from 'node:fs';
import * as deiter from '../../../src';
import * as fn from '../../../src/fn';
import { runModule } from '../../support/compiler';
import { D, readMixed, upTo } from '../../support/sources';

const { from } = deiter;

test('chains that remove, insert and move their items do what they do over a copy', async () => {
  // The module is ESM, for the browser, and Jest loads CommonJS.
  const text = fs.readFileSync(require.resolve('../../runtimes/dom-changes.mjs'), 'utf8');
  expect(await runModule(text).checkDomChanges(deiter, fn)).toBe(900);
});

test('removing the last two rows leaves the others', () => {
  document.body.innerHTML = [...'abcde'].map((text) => `<p>${text}</p>`).join('');
  from(document.body.children)
    .slice(-2)
    .forEach((row) => row.remove());
  expect(document.body.textContent).toBe('abc');
});

function watched(items) {
  const reads = [];
  const list = new Proxy(
    { [Symbol.iterator]: Array.prototype.values, item() {} },
    {
      get(target, key) {
        if (key in target) return target[key];
        if (/^\d/.test(String(key))) reads.push(Number(key));
        return items[key];
      },
    },
  );
  return { list, reads };
}

test('only what is left at the first pull is copied, and it keeps its size and both ends', () => {
  const { list, reads } = watched(upTo(1000));
  const middle = from(list).drop(500).dropLast(497);
  expect([middle.capability, middle.size, reads]).toEqual([D, 3, []]);
  expect(readMixed(middle, ['nextLast', 'next'])).toEqual([500, 501, 502]);
  expect(reads).toEqual([500, 501, 502]);
});

test('a change before the first pull is seen, and one after it is not', () => {
  const items = upTo(4);
  const iterator = from(watched(items).list);
  items.shift();
  expect(iterator.next().value).toBe(1);
  items.length = 0;
  expect([iterator.size, ...iterator]).toEqual([2, 2, 3]);
});

test.each([
  ['an array with an item method', Object.assign([1, 2], { item() {} })],
  ['a list without one', { length: 2, 0: 1, 1: 2, [Symbol.iterator]: Array.prototype.values }],
])('%s is read in place', (_, list) => {
  const iterator = from(list);
  iterator.next();
  list[1] = 'changed';
  expect(iterator.next().value).toBe('changed');
});
