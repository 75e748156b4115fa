/** An exact number of items, `Infinity` if known to be endless, else `undefined`. */
export type Size = number | undefined;

export function isFiniteSize(size: Size): size is number {
  return size !== undefined && size !== Infinity;
}

/** What is left of `size` after `count` items. An infinite count uses up even an endless size. */
export function minus(size: number, count: number): number;
export function minus(size: Size, count: number): Size;
export function minus(size: Size, count: number): Size {
  if (size === undefined) return undefined;
  return count >= size ? 0 : size - count;
}

/** What is left of a skip of `count` items after `skipped`. An infinite skip is never over. */
export function remainderOf(count: number, skipped: number): number {
  return count === Infinity ? count : count - skipped;
}

export function plus(a: Size, b: Size): Size {
  if (a === Infinity || b === Infinity) return Infinity;
  if (a === undefined || b === undefined) return undefined;
  return a + b <= Number.MAX_SAFE_INTEGER ? a + b : undefined;
}

export function atMost(size: Size, count: number): Size {
  if (count === 0) return 0;
  return size === undefined ? undefined : Math.min(size, count);
}

/** One more than the last item's index, chosen so that `items.at(index)` is always the item. */
export function indexAfterLast(size: Size): number {
  return isFiniteSize(size) ? size : 0;
}
