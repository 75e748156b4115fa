import type { Capability } from '../capability';
import { Buffer, requireRoom } from '../core/buffer';
import { type Cursor, DONE, type Done } from '../core/cursor';
import { type End, hasEnd, opposite } from '../core/ends';
import { Helper } from '../core/helper';
import { plus, type Size } from '../core/size';

/** Passes pulls through until the missing end is pulled, then reads all that is left. */
export class Buffered<T> extends Helper<T> {
  private buffer: Buffer<T> | undefined;

  constructor(
    input: Cursor<T>,
    private readonly capability: Capability,
  ) {
    super(input);
  }

  protected step(end: End): T | Done {
    if (hasEnd(this.capability, end)) {
      return this.buffer ? this.buffer.shift() : this.input.pull(end);
    }
    return (this.buffer ?? this.fill(opposite(end))).pop();
  }

  protected override measure(): Size {
    return plus(this.input.size(), this.buffer?.length ?? 0);
  }

  protected override release(): void {
    this.buffer = undefined;
    super.release();
  }

  private fill(end: End): Buffer<T> {
    const { input } = this;
    requireRoom(input.size());
    const buffer = (this.buffer = new Buffer<T>());
    for (let item = input.pull(end); item !== DONE; item = input.pull(end)) buffer.push(item);
    return buffer;
  }
}
