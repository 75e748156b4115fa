/** @jest-environment jsdom */
import fs from 'node:fs';
import path from 'node:path';
import { act, createElement, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import ts from 'typescript';
import * as deiter from '../../src';
import { compile, ROOT, runModule } from '../support/compiler';
import { Boom, never, tracked, upTo } from '../support/sources';

const PAGE = fs.readFileSync(path.join(ROOT, 'docs/recipes.md'), 'utf8');

beforeEach(() => deiter.configure({ reuse: 'throw' }));

describe('the pager', () => {
  const { pager } = runModule(`export ${/^function pager.*?^}$/ms.exec(PAGE)[0]}`, deiter);
  const pagerOver = (fetchOne) => {
    const ids = deiter.range(0, 5);
    return pager(() => ids.nextLastN(2), fetchOne);
  };

  test('gives the same page after a failed fetch, and [] only at the start', async () => {
    const older = pagerOver(jest.fn(async (id) => id).mockRejectedValueOnce(new Boom()));
    await expect(older()).rejects.toThrow(Boom);
    const pages = [await older(), await older(), await older(), await older()];
    expect(pages).toEqual([[3, 4], [1, 2], [0], []]);
  });

  test('gives overlapping calls a page each', async () => {
    const older = pagerOver(async (id) => id);
    expect(await Promise.all([older(), older(), older()])).toEqual([[3, 4], [1, 2], [0]]);
  });
});

describe('"load older" under StrictMode', () => {
  const [, code] = /^```tsx\n(.*?)^```/ms.exec(PAGE);
  const messagesIn = (room) => upTo(50).map((id) => `${room} ${id}`);
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;

  function mount(openMessages) {
    const { History } = runModule(code, { openMessages });
    const box = document.createElement('div');
    const root = createRoot(box);
    const settled = (work) => act(async () => new Promise((done) => setTimeout(done, 0, work())));
    return {
      box,
      show: (room) =>
        settled(() => root.render(createElement(StrictMode, {}, createElement(History, { room })))),
      loadOlder: () => settled(() => box.querySelector('button').click()),
      unmount: () => settled(() => root.unmount()),
      shown: () => box.querySelector('pre').textContent.split('\n'),
    };
  }

  test('compiles', () => {
    const options = { jsx: ts.JsxEmit.ReactJSX, lib: undefined, skipLibCheck: true };
    expect(compile({ 'test/docs/history.tsx': code }, options).errors).toEqual([]);
  });

  test('shows each page once, starts again in another room, and closes what it opened', async () => {
    const opened = [];
    const view = mount((room) => {
      const [messages, stats] = tracked(messagesIn(room));
      opened.push(stats);
      return messages.toAsync();
    });
    await view.show('hall');
    expect(opened).toHaveLength(2);
    expect(view.shown()).toEqual(messagesIn('hall').slice(30));
    await view.loadOlder();
    expect(view.shown()).toEqual(messagesIn('hall').slice(10));
    await view.show('garden');
    expect(view.shown()).toEqual(messagesIn('garden').slice(30));
    await view.unmount();
    expect(opened.map(({ closes }) => closes)).toEqual([1, 1, 1]);
  });

  test('shows a failure, but not the abort of a fetch that it left', async () => {
    const fetchers = { silent: never, broken: () => Promise.reject(new Error('503')) };
    const view = mount((room) => deiter.fromAsync([0]).map(fetchers[room]));
    await view.show('silent');
    expect(view.box.textContent).toBe('Load older');
    await view.show('broken');
    expect(view.box.textContent).toBe('Error: 503');
  });
});
