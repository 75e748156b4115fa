import { requireRoom } from '../../core/buffers/buffer-limit';
import { requireArrayLength } from '../../core/checks/arguments';
import type { Cursor, Producer } from '../../core/cursor';
import { derive } from '../../core/derive';
import { BACK, type End, FRONT, frontToBack } from '../../core/ends';
import { type Done, isDoneOrWait, type Pulled, WAIT, type Wait } from '../../core/pulled';
import { settings } from '../../core/settings';
import { atMost, plus, type Size } from '../../core/size';
import { skipByPulls } from '../../core/sync-cursor';
import type { Upstream } from '../upstream';

/** A chunk is made at its full length, as growing an array is slow, but not past this one. */
const MAX_RESERVED = 1024;

export function chunks<T>({ input }: Upstream<T>, n: unknown): Cursor<T[]> {
  return derive(input, new Chunks(input, FRONT, requireArrayLength('chunks', n, input)));
}

export function chunksLast<T>({ input }: Upstream<T>, n: unknown): Cursor<T[]> {
  return derive(input, new Chunks(input, BACK, requireArrayLength('chunksLast', n, input)));
}

class Chunks<T> implements Producer<T[]> {
  /** The first `filled` places hold the items so far, in the order they were pulled. */
  private chunk: T[];
  private filled = 0;
  private isWaiting = false;

  constructor(
    private readonly input: Cursor<T>,
    private readonly side: End,
    private readonly length: number,
  ) {
    this.chunk = this.emptyChunk();
  }

  pull(): Pulled<T[]> {
    const { input, length } = this;
    const mayOverflow = length > settings.bufferLimit;
    if (mayOverflow && !this.isWaiting) requireRoom(atMost(input.size(), length));
    const { chunk } = this;
    while (this.filled < length) {
      const item = input.pull(this.side);
      if (isDoneOrWait(item)) return this.stopShort(item);
      if (mayOverflow) requireRoom(this.filled + 1);
      chunk[this.filled++] = item;
    }
    return this.takeChunk();
  }

  skipSync(_end: End, count: number): Done | void {
    const { input, side, length } = this;
    // A pull says if such a chunk is too long to hold.
    if (length > settings.bufferLimit) return skipByPulls(this, side, count);
    if (count * length <= Number.MAX_SAFE_INTEGER) return void input.skip(side, count * length);
    for (let round = 0; round < length; round++) input.skip(side, count);
  }

  size(): Size {
    const size = plus(this.input.size(), this.isWaiting ? this.filled : 0);
    return size === undefined ? undefined : Math.ceil(size / this.length);
  }

  estimatedLength(lengthOf: (input: Cursor<unknown>) => number): number {
    return Math.ceil(lengthOf(this.input) / this.length);
  }

  private stopShort(signal: Done | Wait): Pulled<T[]> {
    this.isWaiting = signal === WAIT;
    if (signal === WAIT || this.filled === 0) return signal;
    this.chunk = this.chunk.slice(0, this.filled);
    return this.takeChunk();
  }

  private takeChunk(): T[] {
    const { chunk } = this;
    this.chunk = this.emptyChunk();
    this.filled = 0;
    this.isWaiting = false;
    return frontToBack(chunk, this.side);
  }

  private emptyChunk(): T[] {
    return new Array<T>(Math.min(this.length, MAX_RESERVED));
  }
}
