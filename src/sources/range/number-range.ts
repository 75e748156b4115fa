import { Cursor, DONE, type Done } from '../../core/cursor';
import { type End, FRONT } from '../../core/ends';
import { minus } from '../../core/size';

/** `start + step * i` for `front <= i < back`. Never a running sum, so both ends agree. */
export class NumberRange extends Cursor<number> {
  front = 0;

  constructor(
    readonly start: number,
    readonly step: number,
    public back: number,
  ) {
    super();
  }

  pull(end: End): number | Done {
    if (this.front >= this.back) return DONE;
    return this.start + this.step * (end === FRONT ? this.front++ : --this.back);
  }

  size(): number {
    return minus(this.back, this.front);
  }

  close(): void {
    this.back = this.front;
  }

  override seekable(): boolean {
    return true;
  }

  override skip(end: End, count: number): void {
    if (end === FRONT) this.front = Math.min(this.front + count, this.back);
    else this.back = Math.max(this.back - count, this.front);
  }
}
