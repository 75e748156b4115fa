import { type Cursor, DONE, type Done } from '../core/cursor';
import { type End, FRONT } from '../core/ends';
import { minus } from '../core/size';

/**
 * The items at `front <= position < back` of an array, typed array or array-like. With no `items`
 * it is a range: `start + step * position`, and never a running sum, so both ends agree.
 */
export class Indexed<T> implements Cursor<T> {
  readonly isSeekable = true;
  front = 0;

  constructor(
    public items: ArrayLike<T> | undefined,
    public back: number,
    readonly start?: number,
    readonly step?: number,
  ) {}

  pull(end: End): T | Done {
    if (this.front < this.back) {
      const { items } = this;
      if (items === undefined) {
        const position = end === FRONT ? this.front++ : --this.back;
        return ((this.start as number) + (this.step as number) * position) as T;
      }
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
    return minus(this.back, this.front);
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
      : Math.max(Math.min(back, this.items?.length ?? back) - Math.abs(count), front);
    if (end === FRONT) this.front = cut;
    else this.back = cut;
  }
}

export function fromArray<T>(items: ArrayLike<T>): Indexed<T> {
  return new Indexed(items, items.length);
}
