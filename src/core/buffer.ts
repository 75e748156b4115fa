import { type AnyCursor, DONE, type Done } from './cursor';
import { pullInto } from './either';
import type { End } from './ends';
import { settings } from './settings';
import { atMost, type Size } from './size';

/** Throws if holding `count` items would pass the limit. */
export function requireRoom(count: Size): void {
  if (count === undefined || count <= settings.bufferLimit) return;
  throw new RangeError(
    `Cannot hold ${count === Infinity ? 'an endless iterator' : `${count} items`}: bufferLimit is ` +
      `${settings.bufferLimit}. Take fewer items, or raise it with configure({ bufferLimit }).`,
  );
}

/** Appends to an array that must stay within the limit. */
export function collect<T>(items: T[], item: T): T[] {
  requireRoom(items.length + 1);
  items.push(item);
  return items;
}

/** Up to `count` items, in the order they were pulled. From an async input, a promise of them. */
export function pullUpTo(input: AnyCursor, end: End, count: number): unknown[] {
  requireRoom(atMost(input.size(), count));
  const items: unknown[] = [];
  return pullInto(
    input,
    end,
    count,
    (item) => collect(items, item),
    () => items,
  );
}

const MIN_SLOTS_TO_RECLAIM = 1024;

/** A queue within the limit, which can also give back its newest item. All O(1), amortized. */
export class Buffer<T> {
  length = 0;
  /** The items are the last `length` of these. */
  #slots: (T | undefined)[] = [];

  push(item: T): void {
    requireRoom(this.length + 1);
    this.length++;
    this.#slots.push(item);
  }

  shift(): T | Done {
    if (this.length === 0) return DONE;
    const head = this.#slots.length - this.length--;
    const item = this.#slots[head] as T;
    this.#slots[head] = undefined;
    // Reclaiming at a fifth keeps a full buffer's array shorter than V8's maximum.
    if (head >= MIN_SLOTS_TO_RECLAIM && head * 4 >= this.length) {
      this.#slots = this.#slots.slice(head);
    }
    return item;
  }

  pop(): T | Done {
    if (this.length === 0) return DONE;
    this.length--;
    return this.#slots.pop() as T;
  }
}
