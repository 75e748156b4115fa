import { type Io, readInto, readUpTo, type Seekable } from '../io/byte-source';
import { EmptySpace } from './empty-space';
import type { FollowedFile } from './followed-path';
import { longerProbe, PROBE_BYTES, writtenLength } from './nuls';

const SIZE_PROBE_BYTES = 128;

/** What a few small reads show of where the written bytes end. */
export interface Extent {
  /** There may be more written bytes after this offset, but only past a probe's worth of NULs. */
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

  forgetEmptySpace(): void {
    this.hole.forget();
    this.reserved.forget();
  }

  /** Finds the end of the file by reading. The size that `stat` claims is only the first guess. */
  *size(): Io<number> {
    let atLeast = 0;
    let atMost = Infinity;
    let at = Math.max((yield* this.file.claimedSize()) - 1, 0);
    for (let stride = SIZE_PROBE_BYTES; atLeast < atMost; stride *= 2) {
      const { length } = yield* readUpTo(this.file, at, SIZE_PROBE_BYTES);
      if (length > 0) atLeast = at + length;
      if (length < SIZE_PROBE_BYTES) atMost = at + length;
      at = Math.min(atLeast + stride, Math.floor((atLeast + atMost) / 2));
    }
    return atLeast;
  }

  /** How far the bytes from `offset` on have been written. */
  *extentFrom(offset: number): Io<Extent> {
    const near = yield* readUpTo(this.file, offset, PROBE_BYTES);
    const written = offset + writtenLength(near);
    if (near.length < PROBE_BYTES) return { written, size: offset + near.length };
    const size = Math.max(yield* this.size(), offset + PROBE_BYTES);
    return written === offset ? { written, size } : yield* this.bisect({ written, size });
  }

  /** Moves `written` on, to an end of written bytes. */
  *bisect({ written, size }: Extent): Io<Extent> {
    // The first probe is at the end, since most files have no reserved space.
    let at = Math.max(size - PROBE_BYTES, written);
    for (let high = size; written < high;) {
      const length = writtenLength(
        yield* readUpTo(this.file, at, Math.min(PROBE_BYTES, size - at)),
      );
      if (length > 0) written = at + length;
      else high = at;
      at = high - written > PROBE_BYTES ? Math.floor((written + high) / 2) : written;
    }
    return { written, size };
  }

  /**
   * Where the written bytes ended when `extent` was found. A bisection stops at any long run of NULs,
   * so this reads on to be sure. Text in a place that the bisection saw empty has been written since.
   */
  *endOfWritten({ written, size }: Extent): Io<number> {
    const unseen = { low: written + PROBE_BYTES, high: size - PROBE_BYTES };
    if (unseen.low >= unseen.high) return written;
    const more = yield* this.firstWrittenFrom(written);
    if (more === undefined || more < unseen.low || more >= unseen.high) return written;
    for (let { high } = unseen, length = PROBE_BYTES; high > more; length = longerProbe(length)) {
      const low = Math.max(high - length, more);
      const found = writtenLength(yield* readUpTo(this.file, low, high - low));
      if (found > 0) return low + found;
      high = low;
    }
    return written;
  }
}
