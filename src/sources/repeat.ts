import { Cursor, DONE, type Done } from '../core/cursor';
import type { End } from '../core/ends';
import { minus } from '../core/size';

export class Repeat<T> extends Cursor<T> {
  constructor(
    private readonly value: T,
    private remaining: number,
  ) {
    super();
  }

  pull(): T | Done {
    if (this.remaining === 0) return DONE;
    this.remaining--;
    return this.value;
  }

  size(): number {
    return this.remaining;
  }

  close(): void {
    this.remaining = 0;
  }

  override seekable(): boolean {
    return true;
  }

  override skip(_end: End, count: number): void {
    this.remaining = minus(this.remaining, count);
  }

  override narrow(_end: End, count: number): void {
    this.remaining = Math.min(this.remaining, count);
  }
}
