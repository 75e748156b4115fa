import type { AnyCursor, Callback } from './cursor';
import { type End, FRONT } from './ends';
import { isFiniteSize } from './size';

/** Where indexes from the back start, so that `input.toArray().at(index)` is always the item. */
export function lastIndex(input: AnyCursor): number {
  const size = input.size();
  return isFiniteSize(size) ? size - 1 : -1;
}

/** Makes a function that runs `callback` on an item pulled from `input`, with the item's index. */
export function numbered<T, R>(
  input: AnyCursor,
  callback: Callback<T, R>,
): (item: T, end: End) => R {
  let front = 0;
  let back = lastIndex(input);
  return (item, end) => callback(item, end === FRONT ? front++ : back--);
}
