import { Cursor, DONE, type Done } from '../../core/cursor';
import { type End, FRONT } from '../../core/ends';
import type { Size } from '../../core/size';

/** `itemAt(i)` for `0 <= i < length`. It counts in BigInts, so any length is exact. */
export class LongRange<T> extends Cursor<T> {
  private front = 0n;

  constructor(
    private readonly itemAt: (index: bigint) => T,
    /** `undefined` if the range is endless. */
    private back: bigint | undefined,
  ) {
    super();
  }

  pull(end: End): T | Done {
    if (this.front === this.back) return DONE;
    return this.itemAt(end === FRONT ? this.front++ : --(this.back as bigint));
  }

  size(): Size {
    if (this.back === undefined) return Infinity;
    const left = this.back - this.front;
    return left <= Number.MAX_SAFE_INTEGER ? Number(left) : undefined;
  }

  close(): void {
    this.back = this.front;
  }

  override seekable(): boolean {
    return true;
  }

  override skip(end: End, count: number): void {
    if (this.fitsIn(count)) this.close();
    else if (end === FRONT) this.front += BigInt(count);
    else this.back = (this.back as bigint) - BigInt(count);
  }

  override narrow(end: End, count: number): void {
    if (this.fitsIn(count)) return;
    if (end === FRONT) this.back = this.front + BigInt(count);
    else this.front = (this.back as bigint) - BigInt(count);
  }

  private fitsIn(count: number): boolean {
    return (this.back === undefined ? Infinity : this.back - this.front) <= count;
  }
}
