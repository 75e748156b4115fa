import { AsyncCursor } from '../../core/async-cursor';
import type { Cursor, Done } from '../../core/cursor';
import type { End } from '../../core/ends';
import type { Size } from '../../core/size';

/** Items are awaited as they are pulled. One that rejects closes the input. */
export class ToAsync<T> extends AsyncCursor<T> {
  constructor(private readonly input: Cursor<T>) {
    super();
  }

  protected step(end: End): T | Done {
    return this.input.pull(end);
  }

  protected override measure(): Size {
    return this.input.size();
  }

  protected release(): void {
    this.input.close();
  }

  override seekable(): boolean {
    return this.input.seekable();
  }

  protected override async discard(end: End, count: number): Promise<unknown> {
    return this.seekable() ? this.input.skip(end, count) : super.discard(end, count);
  }
}
