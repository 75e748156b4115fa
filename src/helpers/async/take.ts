import type { AsyncCursor } from '../../core/async-cursor';
import { DONE, type Done } from '../../core/cursor';
import { type End, onlyEnd } from '../../core/ends';
import { atMost, isFiniteSize, minus, type Size } from '../../core/size';
import { AsyncBuffered } from './buffered';
import { View } from './view';

/** The `remaining` items at `side`. Only under `slice` is it also pulled at its far end. */
export class AsyncTake<T> extends View<T> {
  private hasFarEnd = false;

  constructor(
    input: AsyncCursor<T>,
    private readonly side: End,
    private remaining: number,
  ) {
    super(input);
  }

  protected override async step(end: End): Promise<T | Done> {
    if (this.remaining === 0) return DONE;
    if (end !== this.side) await this.reach(end);
    const item = await super.step(end);
    this.remaining--;
    return item;
  }

  protected override async discard(end: End, count: number): Promise<void> {
    if (this.remaining === 0) return;
    if (end !== this.side) await this.reach(end);
    await super.discard(end, Math.min(count, this.remaining));
    this.remaining = minus(this.remaining, count);
  }

  protected override measure(): Size {
    return atMost(super.measure(), this.remaining);
  }

  /** Makes the input stop where this slice does. */
  private async reach(farEnd: End): Promise<void> {
    const { input, side, remaining } = this;
    if (this.hasFarEnd) return;
    this.hasFarEnd = true;
    const size = input.size();
    if (isFiniteSize(size) && (size <= remaining || input.seekable())) {
      if (size > remaining) await input.skip(farEnd, size - remaining);
    } else {
      this.input = new AsyncBuffered(new AsyncTake(input, side, remaining), onlyEnd(side));
    }
  }
}
