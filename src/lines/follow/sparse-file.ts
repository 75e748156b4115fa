import { type Io, readInto, readUpTo, type Seekable } from '../io/byte-source';
import { EmptySpace } from './empty-space';
import type { FollowedFile } from './followed-path';
import { longerLook, LOOK_BYTES, writtenLength } from './nuls';

/** What a few small reads show of where the written bytes end. */
export interface Extent {
  /** There may be more written bytes after this offset, but only past a look's worth of NULs. */
  readonly written: number;
  readonly size: number;
}

/**
 * A file that may have runs of NULs where nothing has been written. A writer that reserves space leaves
 * one at the end, and one that keeps its offset after a truncation leaves a hole at the start.
 */
export class SparseFile implements Seekable {
  private readonly hole: EmptySpace;
  private readonly reserved: EmptySpace;

  constructor(readonly file: FollowedFile) {
    this.hole = new EmptySpace(file);
    this.reserved = new EmptySpace(file);
  }

  /** What is gone reads as NULs. A fingerprint shows the truncation afterwards. */
  *fill(target: Uint8Array, position: number): Io {
    const { length } = yield* readInto(this.file, target, position);
    target.fill(0, length);
  }

  /** The offset of the first byte from `offset` on that is not NUL. */
  firstWrittenFrom(offset: number): Io<number | undefined> {
    return (offset === 0 ? this.hole : this.reserved).firstWrittenFrom(offset);
  }

  /** Called when a write has been found where the last one ended. */
  noteSeenWrite(): void {
    this.reserved.missedWrites.noteSeenWrite();
  }

  forgetEmptySpace(): void {
    this.hole.forget();
    this.reserved.forget();
  }

  /** One NUL is not enough to tell, as UTF-16 text may end in one. */
  *hasReservedSpace(): Io<boolean> {
    const size = yield* this.file.size();
    const last = yield* readUpTo(this.file, Math.max(size - 2, 0), 2);
    return last.length > 0 && writtenLength(last) === 0;
  }

  /** How far the bytes from `offset` on have been written. */
  *extentFrom(offset: number): Io<Extent> {
    const near = yield* readUpTo(this.file, offset, LOOK_BYTES);
    const written = offset + writtenLength(near);
    if (near.length < LOOK_BYTES) return { written, size: offset + near.length };
    const size = Math.max(yield* this.file.size(), offset + LOOK_BYTES);
    return written === offset ? { written, size } : yield* this.bisect({ written, size });
  }

  /** Moves `written` on, to an end of written bytes. */
  *bisect({ written, size }: Extent): Io<Extent> {
    // The first look is at the end, since most files have no reserved space.
    let at = Math.max(size - LOOK_BYTES, written);
    for (let high = size; written < high;) {
      const length = writtenLength(yield* readUpTo(this.file, at, Math.min(LOOK_BYTES, size - at)));
      if (length > 0) written = at + length;
      else high = at;
      at = high - written > LOOK_BYTES ? Math.floor((written + high) / 2) : written;
    }
    return { written, size };
  }

  /**
   * Where the written bytes ended when `extent` was found. A bisection stops at any long run of NULs,
   * so this reads on to be sure. Text in a place that the bisection saw empty has been written since.
   */
  *endOfWritten({ written, size }: Extent): Io<number> {
    const unseen = { low: written + LOOK_BYTES, high: size - LOOK_BYTES };
    if (unseen.low >= unseen.high) return written;
    const more = yield* this.firstWrittenFrom(written);
    if (more === undefined || more < unseen.low || more >= unseen.high) return written;
    for (let { high } = unseen, length = LOOK_BYTES; high > more; length = longerLook(length)) {
      const low = Math.max(high - length, more);
      const found = writtenLength(yield* readUpTo(this.file, low, high - low));
      if (found > 0) return low + found;
      high = low;
    }
    return written;
  }
}
