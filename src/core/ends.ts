import { type Capability, isAtLeast } from '../capability';

export const FRONT = 0;
export const BACK = 1;

/** Code takes the end as a value, so a helper and its `…Last` twin are one piece of code. */
export type End = typeof FRONT | typeof BACK;

export function opposite(end: End): End {
  return end === FRONT ? BACK : FRONT;
}

export function hasEnd(capability: Capability, end: End): boolean {
  return isAtLeast(capability, onlyEnd(end));
}

/** The end to read when either will do: the front if there is one. */
export function readingEnd(capability: Capability): End {
  return hasEnd(capability, FRONT) ? FRONT : BACK;
}

/** The capability that has no end but this one. */
export function onlyEnd(end: End): Capability {
  return end === FRONT ? 'forward-only' : 'backward-only';
}

/** Puts items that were pulled at `end` in order. */
export function frontToBack<T>(items: T[], end: End): T[] {
  return end === FRONT ? items : reverseInPlace(items);
}

/** The built-in `reverse` takes longer to start than a loop does to reverse a few items. */
export function reverseInPlace<T>(items: T[]): T[] {
  if (items.length > 16) return items.reverse();
  for (let low = 0, high = items.length - 1; low < high; low++, high--) {
    const item = items[low];
    items[low] = items[high];
    items[high] = item;
  }
  return items;
}
