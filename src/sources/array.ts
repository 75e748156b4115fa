import { Cursor, DONE, type Done } from '../core/cursor';
import { type End, FRONT } from '../core/ends';
import { minus } from '../core/size';

/** The items of an array, typed array or array-like at `front <= position < back`. */
export class ArrayCursor<T> extends Cursor<T> {
  front = 0;
  back: number;

  constructor(
    public items: ArrayLike<T>,
    length = items.length,
  ) {
    super();
    this.back = length;
  }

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

  override seekable(): boolean {
    return true;
  }

  override skip(end: End, count: number): void {
    if (count === 0) return;
    if (end === FRONT) this.front = this.back - minus(this.size(), count);
    else this.back = this.front + minus(Math.min(this.back, this.items.length) - this.front, count);
  }

  override narrow(end: End, count: number): void {
    if (end === FRONT) this.back = Math.min(this.back, this.front + count);
    else this.front = Math.max(this.front, Math.min(this.back, this.items.length) - count);
  }
}
