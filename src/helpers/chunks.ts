import { requireInteger } from '../core/arguments';
import { collect, requireRoom } from '../core/buffer';
import { type Cursor, DONE, type Done, type Input } from '../core/cursor';
import type { End } from '../core/ends';
import { Helper } from '../core/helper';
import { atMost, type Size } from '../core/size';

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

/** Up to `count` items, in the order they were pulled. */
export function pullUpTo<T>(input: Cursor<T>, end: End, count: number): T[] {
  requireRoom(atMost(input.size(), count));
  const items: T[] = [];
  while (items.length < count) {
    const item = input.pull(end);
    if (item === DONE) break;
    collect(items, item);
  }
  return items;
}

export function chunkCount(size: Size, length: number): Size {
  return size === undefined ? undefined : Math.ceil(size / length);
}

export function requireArrayLength(caller: string, value: unknown, input: Input): number {
  return requireInteger(caller, value, [1, 2 ** 32 - 1], input);
}
