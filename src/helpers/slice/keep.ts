import type { Cursor, Done } from '../../core/cursor';
import { type End, onlyEnd, opposite } from '../../core/ends';
import { Buffered } from '../buffered';
import { Take } from '../take';

/** A take at `side` that can be pulled at its far end too. */
export class Keep<T> extends Take<T> {
  private hasFarEnd = false;

  constructor(
    input: Cursor<T>,
    private readonly side: End,
    count: number,
  ) {
    super(input, count);
  }

  protected override step(end: End): T | Done {
    this.reach(end);
    return super.step(end);
  }

  override skip(end: End, count: number): void {
    this.guard(() => this.reach(end));
    super.skip(end, count);
  }

  override narrow(end: End, count: number): void {
    this.guard(() => {
      this.reach(opposite(this.side));
      this.input.narrow(end, count);
    });
  }

  /** Makes the input stop where this slice does, the first time its far end is needed. */
  private reach(end: End): void {
    const { input, side, remaining } = this;
    if (end === side || this.hasFarEnd || remaining === 0) return;
    this.hasFarEnd = true;
    if (input.seekable()) input.narrow(side, remaining);
    else if ((input.size() ?? Infinity) > remaining) {
      this.input = new Buffered(new Take(input, remaining), onlyEnd(side));
    }
  }
}
