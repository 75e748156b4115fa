import { pullUpTo } from '../core/buffer';
import { type Cursor, DONE, type Done } from '../core/cursor';
import type { End } from '../core/ends';
import { Helper } from '../core/helper';
import type { Size } from '../core/size';

export class Chunks<T> extends Helper<T, T[]> {
  constructor(
    input: Cursor<T>,
    private readonly length: number,
  ) {
    super(input);
  }

  protected step(end: End): T[] | Done {
    const chunk = pullUpTo(this.input, end, this.length);
    return chunk.length > 0 ? chunk : DONE;
  }

  protected override measure(): Size {
    return chunkCount(this.input.size(), this.length);
  }
}

export function chunkCount(size: Size, length: number): Size {
  return size === undefined ? undefined : Math.ceil(size / length);
}
