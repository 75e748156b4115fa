import { DONE, type Done } from '../pulled';
import { requireRoom } from './buffer-limit';

const MIN_SLOTS_TO_RECLAIM = 1024;

/** A double-ended queue within the limit. All O(1), amortized. */
export class Deque<T> {
  length: number;
  /** The items are in the last `length` slots. */
  #slots: (T | undefined)[];

  /** A deque that holds no items of the user's may be exempt from the limit. */
  constructor(
    private readonly isLimited = true,
    items: T[] = [],
  ) {
    this.length = items.length;
    this.#slots = items;
  }

  get first(): T | undefined {
    return this.#slots[this.#slots.length - this.length];
  }

  get last(): T | undefined {
    return this.#slots[this.#slots.length - 1];
  }

  push(item: T): void {
    if (this.isLimited) requireRoom(this.length + 1);
    this.length++;
    this.#slots.push(item);
  }

  unshift(item: T): void {
    if (this.isLimited) requireRoom(this.length + 1);
    if (this.#slots.length === this.length) {
      // Less room than `shift` would reclaim.
      this.#slots = new Array<T | undefined>((this.length >> 3) + 1).concat(this.#slots);
    }
    this.#slots[this.#slots.length - ++this.length] = item;
  }

  /** `index` counts from the first item, and must be less than `length`. */
  at(index: number): T {
    return this.#slots[this.#slots.length - this.length + index] as T;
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
