import { searchCallback } from '../../core/checks/familiar-arguments';
import type { Callback } from '../../core/cursor';
import { BACK, FRONT } from '../../core/ends';
import { DONE } from '../../core/pulled';
import type { Upstream } from '../upstream';
import { searching, Sink } from './sink';

export const FIRST_MATCH = /* @__PURE__ */ searching(true, ({ match }) =>
  match === DONE ? undefined : match,
);

export function find<T>({ input }: Upstream<T>, fn: Callback<T>, second?: unknown): Sink {
  const callback = searchCallback('find', fn, second, input, FRONT);
  return new Sink(input, FRONT, FIRST_MATCH, callback, DONE);
}

export function findLast<T>({ input }: Upstream<T>, fn: Callback<T>, second?: unknown): Sink {
  const callback = searchCallback('findLast', fn, second, input, BACK);
  return new Sink(input, BACK, FIRST_MATCH, callback, DONE);
}
