import { type Io, readInto, readUpTo, type Seekable } from '../io/byte-source';
import type { FollowedFile } from './followed-path';

/** A look past NULs starts small, as there are usually none. */
const FIRST_LOOK_BYTES = 1024;
const LONGEST_LOOK_BYTES = 1_048_576;

/** How much a look may spend, on average, on space that was empty the last time. */
const RECHECK_BYTES = 262_144;

/**
 * A file that may have runs of NULs where nothing has been written. A writer that reserves space leaves
 * one at the end, and one that keeps its offset after a truncation leaves one at the start.
 */
export class SparseFile implements Seekable {
  /** The latest look found only NULs up to here. */
  private emptyUpTo = 0;
  private looksSinceRecheck = 0;

  constructor(readonly file: FollowedFile) {}

  /** What is gone reads as NULs. A fingerprint shows the truncation afterwards. */
  *fill(target: Uint8Array, position: number): Io {
    const { length } = yield* readInto(this.file, target, position);
    target.fill(0, length);
  }

  /** The offset of the first byte from `offset` on that is not NUL. */
  *firstWrittenFrom(offset: number): Io<number | undefined> {
    // Reserved space may be gigabytes, and is nearly always filled from its start.
    const isRecheckDue = ++this.looksSinceRecheck * RECHECK_BYTES >= this.emptyUpTo - offset;
    if (!isRecheckDue && (yield* this.look(offset)) === undefined) return undefined;
    this.forgetEmptySpace();
    return yield* this.look(offset);
  }

  forgetEmptySpace(): void {
    this.emptyUpTo = this.looksSinceRecheck = 0;
  }

  /** The offset just past the last byte that is not NUL. */
  *writtenSize(): Io<number> {
    let high = yield* this.file.size();
    for (let length = FIRST_LOOK_BYTES; high > 0; length = longer(length)) {
      const low = Math.max(high - length, 0);
      const written = writtenLength(yield* readUpTo(this.file, low, high - low));
      if (written > 0) return low + written;
      this.emptyUpTo = Math.max(this.emptyUpTo, high);
      high = low;
    }
    return 0;
  }

  /** After its first read, it jumps over the space that was empty. */
  private *look(offset: number): Io<number | undefined> {
    for (let at = offset, length = FIRST_LOOK_BYTES; ; length = longer(length)) {
      const bytes = yield* readUpTo(this.file, at, length);
      if (writtenLength(bytes) > 0) return at + bytes.findIndex((byte) => byte !== 0);
      at = this.emptyUpTo = Math.max(at + bytes.length, this.emptyUpTo);
      if (bytes.length < length) return undefined;
    }
  }
}

/** The length of `bytes` without the NULs at their end. They must start their buffer. */
export function writtenLength(bytes: Uint8Array): number {
  const words = new Uint32Array(bytes.buffer, 0, bytes.length >> 2);
  let length = bytes.length;
  while (length % 4 > 0 && bytes[length - 1] === 0) length--;
  while (length % 4 === 0 && words[length / 4 - 1] === 0) length -= 4;
  while (length > 0 && bytes[length - 1] === 0) length--;
  return length;
}

function longer(length: number): number {
  return Math.min(4 * length, LONGEST_LOOK_BYTES);
}
