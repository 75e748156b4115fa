import { refuseEndless } from '../../core/checks/errors';
import { searchCallback } from '../../core/checks/familiar-arguments';
import type { Callback, Cursor } from '../../core/cursor';
import { BACK, type End, FRONT } from '../../core/ends';
import { selectIfTruthy } from '../../core/filter-map';
import { DONE } from '../../core/pulled';
import { isFiniteSize } from '../../core/size';
import { dropUntil } from '../adapters/drop-while';
import type { Upstream } from '../upstream';
import { addOne } from './count';
import { accumulatorOf, folding, searching, Sink } from './sink';

const INDEX_OF_MATCH = /* @__PURE__ */ searching<number>(true, ({ match, index: next, end }) => {
  if (match === DONE) return -1;
  return end === FRONT ? next - 1 : next + 1;
});

export function findIndex<T>(
  { input }: Upstream<T>,
  fn: Callback<T>,
  second?: unknown,
): Sink<number> {
  return findIndexAt('findIndex', input, FRONT, fn, second);
}

export function findLastIndex<T>(
  { input }: Upstream<T>,
  fn: Callback<T>,
  second?: unknown,
): Sink<number> {
  return findIndexAt('findLastIndex', input, BACK, fn, second);
}

function findIndexAt<T>(
  helper: string,
  input: Cursor<T>,
  end: End,
  fn: Callback<T>,
  second: unknown,
): Sink<number> {
  const callback = searchCallback(helper, fn, second, input, end);
  const size = input.size();
  if (end === FRONT || isFiniteSize(size)) {
    return new Sink(input, end, INDEX_OF_MATCH, callback, DONE);
  }
  // The count of the items before the match is its index, and -1 says that there was none.
  const counter = folding<number>(accumulatorOf, () => refuseEndless('findLastIndex', size));
  return new Sink(dropUntil(input, BACK, callback, selectIfTruthy), BACK, counter, addOne, -1);
}
