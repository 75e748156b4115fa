import { requireArrayLength } from '../core/arguments';
import { type Cursor, DONE, type Pulled, type Steps, WAIT } from '../core/cursor';
import { derive } from '../core/derive';
import { type End, FRONT, frontToBack } from '../core/ends';
import { requireRoom } from '../core/limit';
import type { Part } from '../core/parts';
import { settings } from '../core/settings';
import { judgedBy, SKIP, type Skip } from '../core/sieve';
import { atMost, type Size } from '../core/size';

/** A chunk is made at its full length, as growing an array is slow, but not past this one. */
const MAX_RESERVED = 1024;

/** `chunks` and `chunksLast`. */
export function chunks<T>(input: Cursor<T>, side: End, lengthArgument: unknown): Cursor<T[]> {
  const helper = side === FRONT ? 'chunks' : 'chunksLast';
  return derive(input, new Chunks(input, side, requireArrayLength(helper, lengthArgument, input)));
}

class Chunks<T> implements Steps<T[]> {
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
    for (;;) {
      const item = input.pull(this.side);
      this.isWaiting = item === WAIT;
      if (item === WAIT) return WAIT;
      if (item === DONE) return this.filled > 0 ? this.takeShortChunk() : DONE;
      requireRoom(this.filled + 1);
      const chunk = this.add(item);
      if (chunk !== SKIP) return chunk;
    }
  }

  size(): Size {
    const size = this.input.size();
    return size === undefined ? undefined : Math.ceil(size / this.length);
  }

  part(): Part | undefined {
    if (this.length > settings.bufferLimit) return undefined;
    return judgedBy(this.input, (item: T) => this.add(item));
  }

  /** Gives the chunk that `item` fills, if it does. */
  private add(item: T): T[] | Skip {
    this.chunk[this.filled++] = item;
    return this.filled < this.length ? SKIP : this.takeChunk();
  }

  private takeShortChunk(): T[] {
    this.chunk = this.chunk.slice(0, this.filled);
    return this.takeChunk();
  }

  private takeChunk(): T[] {
    const { chunk } = this;
    this.chunk = this.emptyChunk();
    this.filled = 0;
    return frontToBack(chunk, this.side);
  }

  private emptyChunk(): T[] {
    return new Array<T>(Math.min(this.length, MAX_RESERVED));
  }
}
