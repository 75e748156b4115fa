import type { Inputs, Origin, SyncMode, Usage } from '../core/cursor';
import { type End, FRONT } from '../core/ends';
import { SYNC } from '../core/producer-cursor';
import { DONE, type Done } from '../core/pulled';
import { minus } from '../core/size';
import type { SyncCursor } from '../core/sync-cursor';

const NO_ITEMS: ArrayLike<never> = [];

/**
 * The items at `front <= position < back` of an array or a range of numbers. A range's item is
 * `start + step * position`, and never a running sum, so both ends agree.
 */
export class IndexedCursor<T> implements SyncCursor<T> {
  front = 0;
  loops = 0;
  readers = 0;
  usage: Usage = 'unread';
  /** The length that the array had at first. */
  private fullLength: number;

  constructor(
    readonly kind: 'array' | 'range',
    public back: number,
    public items: ArrayLike<T>,
    readonly start: number,
    readonly step: number,
  ) {
    this.fullLength = kind === 'array' ? back : 0;
  }

  get mode(): SyncMode {
    return SYNC;
  }

  get isSeekable(): boolean {
    return true;
  }

  get origin(): Origin {
    return this;
  }

  get depth(): number {
    return 0;
  }

  pull(end: End): T | Done {
    if (this.front >= this.back) return DONE;
    if (this.kind === 'range') {
      const position = end === FRONT ? this.front++ : --this.back;
      return (this.start + this.step * position) as T;
    }
    const { items } = this;
    const { length } = items;
    if (this.front >= length) {
      this.close();
      return DONE;
    }
    if (end === FRONT) return items[this.front++];
    if (this.back > length) this.back = length;
    return items[--this.back];
  }

  skip(end: End, count: number): void {
    if (count === 0) return;
    if (end === FRONT) this.front = this.pastFirst(count);
    else this.back = this.beforeLast(count);
  }

  skipAllBut(end: End, count: number): void {
    if (end === FRONT) this.front = this.beforeLast(count);
    else this.back = this.pastFirst(count);
  }

  skipsThrough(): Inputs | undefined {
    const hasShrunk = this.size() > 0 && this.items.length < this.fullLength;
    return hasShrunk ? undefined : [];
  }

  size(): number {
    return minus(this.back, this.front);
  }

  inputs(): Inputs {
    return [];
  }

  close(): void {
    this.back = this.front;
    // The chain on it still refers to this cursor, as its origin.
    this.items = NO_ITEMS;
  }

  /** Starts again on another array. */
  load(items: ArrayLike<T>): this {
    this.items = items;
    this.front = 0;
    this.back = items.length;
    this.fullLength = this.back;
    return this;
  }

  private pastFirst(count: number): number {
    return Math.min(this.front + count, this.back);
  }

  private beforeLast(count: number): number {
    // The back of an array that has shrunk is where the array now ends.
    const back = this.kind === 'array' ? Math.min(this.back, this.items.length) : this.back;
    return Math.max(back - count, this.front);
  }
}

export function fromArray<T>(items: ArrayLike<T>, length = items.length): IndexedCursor<T> {
  return new IndexedCursor('array', length, items, 0, 0);
}

export function numberRange(start: number, step: number, length: number): IndexedCursor<number> {
  return new IndexedCursor('range', length, NO_ITEMS, start, step);
}
