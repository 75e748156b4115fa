import type { Cursor, Done } from '../core/cursor';
import type { End } from '../core/ends';
import { Helper } from '../core/helper';
import { minus, type Size } from '../core/size';

/** `drop` and `dropLast`: discards items at `side` when either end is first needed. */
export class Drop<T> extends Helper<T> {
  constructor(
    input: Cursor<T>,
    private readonly side: End,
    private pending: number,
  ) {
    super(input);
  }

  protected step(end: End): T | Done {
    return this.rest().pull(end);
  }

  protected override measure(): Size {
    return minus(this.input.size(), this.pending);
  }

  override seekable(): boolean {
    return this.input.seekable();
  }

  override skip(end: End, count: number): void {
    this.guard(() => this.rest().skip(end, count));
  }

  override narrow(end: End, count: number): void {
    this.guard(() => this.rest().narrow(end, count));
  }

  private rest(): Cursor<T> {
    if (this.pending > 0) {
      this.input.skip(this.side, this.pending);
      this.pending = 0;
    }
    return this.input;
  }
}
