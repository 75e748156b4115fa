import type { AsyncCursor } from '../../core/async-cursor';
import type { Done } from '../../core/cursor';
import type { End } from '../../core/ends';
import { minus, type Size } from '../../core/size';
import { View } from './view';

export class AsyncDrop<T> extends View<T> {
  constructor(
    input: AsyncCursor<T>,
    private readonly side: End,
    private pending: number,
  ) {
    super(input);
  }

  protected override async step(end: End): Promise<T | Done> {
    if (this.pending > 0) await this.drop();
    return super.step(end);
  }

  protected override async discard(end: End, count: number): Promise<unknown> {
    if (this.pending > 0) await this.drop();
    return super.discard(end, count);
  }

  protected override measure(): Size {
    return minus(super.measure(), this.pending);
  }

  private async drop(): Promise<void> {
    await this.input.skip(this.side, this.pending);
    this.pending = 0;
  }
}
