import { type AsyncCursor, AsyncHelper } from '../../core/async-cursor';
import { collect, requireRoom } from '../../core/buffer';
import { DONE, type Done } from '../../core/cursor';
import type { End } from '../../core/ends';
import { atMost, type Size } from '../../core/size';
import { chunkCount } from '../chunks';

export class AsyncChunks<T> extends AsyncHelper<T, T[]> {
  constructor(
    input: AsyncCursor<T>,
    private readonly length: number,
  ) {
    super(input);
  }

  protected async step(end: End): Promise<T[] | Done> {
    const { input, length } = this;
    requireRoom(atMost(input.size(), length));
    const chunk: T[] = [];
    for (let item; chunk.length < length && (item = await input.pull(end)) !== DONE;) {
      collect(chunk, item);
    }
    return chunk.length > 0 ? chunk : DONE;
  }

  protected override measure(): Size {
    return chunkCount(this.input.size(), this.length);
  }
}
