import { type Cursor, DONE, type Done } from '../core/cursor';
import type { End } from '../core/ends';
import { Helper } from '../core/helper';
import { atMost, minus, type Size } from '../core/size';

/** `take` and `takeLast`: they differ only in the end that the table lets them be pulled at. */
export class Take<T> extends Helper<T> {
  constructor(
    input: Cursor<T>,
    public remaining: number,
  ) {
    super(input);
  }

  protected step(end: End): T | Done {
    if (this.remaining === 0) return DONE;
    const item = this.input.pull(end);
    this.remaining--;
    return item;
  }

  protected override measure(): Size {
    return atMost(this.input.size(), this.remaining);
  }

  override seekable(): boolean {
    return this.input.seekable();
  }

  override skip(end: End, count: number): void {
    if (this.remaining === 0) return;
    this.guard(() => {
      this.input.skip(end, Math.min(count, this.remaining));
      this.remaining = minus(this.remaining, count);
    });
  }
}
