import { type Cursor, DONE, type Done } from './cursor';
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
export function collect<T>(items: T[], item: T): void {
  requireRoom(items.length + 1);
  items.push(item);
}

/** Up to `count` items, in the order they were pulled. */
export function pullUpTo<T>(input: Cursor<T>, end: End, count: number): T[] {
  requireRoom(atMost(input.size(), count));
  const items: T[] = [];
  while (items.length < count) {
    const item = input.pull(end);
    if (item === DONE) break;
    collect(items, item);
  }
  return items;
}

const MIN_SLOTS_TO_RECLAIM = 1024;

/** A queue within the limit, which can also give back its newest item. All O(1), amortized. */
export class Buffer<T> {
  private slots: (T | undefined)[] = [];
  private head = 0;

  get length(): number {
    return this.slots.length - this.head;
  }

  push(item: T): void {
    requireRoom(this.length + 1);
    this.slots.push(item);
  }

  shift(): T | Done {
    if (this.length === 0) return DONE;
    const item = this.slots[this.head] as T;
    this.slots[this.head++] = undefined;
    // Reclaiming at a fifth keeps a full buffer's array shorter than V8's maximum.
    if (this.head >= MIN_SLOTS_TO_RECLAIM && this.head * 5 >= this.slots.length) {
      this.slots = this.slots.slice(this.head);
      this.head = 0;
    }
    return item;
  }

  pop(): T | Done {
    return this.length === 0 ? DONE : (this.slots.pop() as T);
  }

  clear(): void {
    this.slots = [];
    this.head = 0;
  }
}
