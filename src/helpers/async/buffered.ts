import type { Capability } from '../../capability';
import { type AsyncCursor, AsyncHelper } from '../../core/async-cursor';
import { Buffer, requireRoom } from '../../core/buffer';
import { DONE, type Done } from '../../core/cursor';
import { type End, hasEnd, opposite } from '../../core/ends';
import { plus, type Size } from '../../core/size';

export class AsyncBuffered<T> extends AsyncHelper<T> {
  private buffer: Buffer<T> | undefined;

  constructor(
    input: AsyncCursor<T>,
    private readonly capability: Capability,
  ) {
    super(input);
  }

  protected async step(end: End): Promise<T | Done> {
    const { input } = this;
    if (hasEnd(this.capability, end)) return this.buffer ? this.buffer.shift() : input.pull(end);
    if (!this.buffer) {
      requireRoom(input.size());
      this.buffer = new Buffer();
      for (let item; (item = await input.pull(opposite(end))) !== DONE;) this.buffer.push(item);
    }
    return this.buffer.pop();
  }

  protected override measure(): Size {
    return plus(this.input.size(), this.buffer?.length ?? 0);
  }

  protected override release(): Promise<void> {
    this.buffer = undefined;
    return this.input.close();
  }
}
