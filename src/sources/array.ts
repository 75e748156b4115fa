import { type Cursor, DONE, type Done } from '../core/cursor';
import { type End, FRONT } from '../core/ends';

/** The items of an array, typed array or array-like at `front <= position < back`. */
export class ArrayCursor<T> implements Cursor<T> {
  readonly isSeekable = true;
  front = 0;

  constructor(
    public items: ArrayLike<T>,
    public back = items.length,
  ) {}

  pull(end: End): T | Done {
    if (this.front < this.back) {
      const { items } = this;
      const { length } = items;
      if (this.front < length) {
        if (end === FRONT) return items[this.front++];
        if (this.back > length) this.back = length;
        return items[--this.back];
      }
      this.close();
    }
    return DONE;
  }

  /** Starts again on another array. */
  load(items: ArrayLike<T>): this {
    this.items = items;
    this.front = 0;
    this.back = items.length;
    return this;
  }

  size(): number {
    return this.back - this.front;
  }

  close(): void {
    this.back = this.front;
  }

  skip(end: End, count: number): void {
    if (count === 0) return;
    const { front, back } = this;
    const isFromFront = (end === FRONT) === count > 0;
    // The back of an array that has shrunk is where the array now ends.
    const cut = isFromFront
      ? Math.min(front + Math.abs(count), back)
      : Math.max(Math.min(back, this.items.length) - Math.abs(count), front);
    if (end === FRONT) this.front = cut;
    else this.back = cut;
  }
}
