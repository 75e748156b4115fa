import type { Stats } from 'node:fs';
import { type End, FRONT } from '../core/ends';
import { ByteWindow } from './byte-window';

interface Read {
  readonly into: Uint8Array;
  /** `null` for wherever an unseekable file has got to. */
  readonly position: number | null;
}

/** Asks for reads by yielding them, and is told how many bytes each gave. */
export type Reading<Result = void> = Generator<Read, Result, number>;

export type FileStats = Pick<Stats, 'size' | 'blocks' | 'isFile' | 'isDirectory'>;

/** A file being read inwards from both ends: `head`, then the unread bytes, then `tail`. */
export class Blocks {
  readonly head = new ByteWindow();
  readonly tail = new ByteWindow();
  readonly isSeekable: boolean;
  /** The unread bytes are those at `low <= position < high`. */
  low = 0;

  private constructor(
    private readonly name: string,
    public high: number,
  ) {
    this.isSeekable = high !== Infinity;
  }

  static *open(name: string, stats: FileStats): Reading<Blocks> {
    if (stats.isDirectory()) {
      const error = new Error(`EISDIR: ${name} is a directory. Give the path of a file in it.`);
      throw Object.assign(error, { code: 'EISDIR' });
    }
    // Files under /proc claim no bytes, and those under /sys claim more than they have.
    const sizeIsTrue =
      stats.isFile() &&
      stats.size > 0 &&
      (stats.blocks > 0 || (yield { into: new Uint8Array(1), position: stats.size - 1 }) === 1);
    return new Blocks(name, sizeIsTrue ? stats.size : Infinity);
  }

  get allRead(): boolean {
    return this.low === this.high;
  }

  /** Moves up to `count` unread bytes into the window at `end`. */
  *read(end: End, count: number): Reading {
    if (!this.isSeekable) {
      const got = yield { into: this.head.append(count), position: null };
      this.head.takeLast(count - got);
      this.low += got;
      if (got === 0) this.high = this.low;
      return;
    }
    const length = Math.min(count, this.high - this.low);
    if (end === FRONT) {
      yield* this.fill(this.head.append(length), this.low);
      this.low += length;
    } else {
      this.high -= length;
      yield* this.fill(this.tail.prepend(length), this.high);
    }
  }

  private *fill(target: Uint8Array, position: number): Reading {
    for (let filled = 0; filled < target.length;) {
      const got = yield { into: target.subarray(filled), position: position + filled };
      if (got === 0) {
        throw new Error(
          `${this.name} was truncated while it was being read: byte ${position + filled} is gone. ` +
            'Open it again to read what it holds now.',
        );
      }
      filled += got;
    }
  }
}
