import { type Io, readInto, readUpTo, type Span } from '../io/byte-source';
import type { FollowedFile } from './followed-path';
import { MissedWrites } from './missed-writes';
import { firstWrittenIn, longerLook, LOOK_BYTES } from './nuls';

const NO_SPAN: Span = { low: 0, high: 0 };

/** A run of NULs. It may be gigabytes long, so it is remembered and not read again at each look. */
export class EmptySpace {
  private known = NO_SPAN;
  private spotCheckedBytes = 0;
  readonly missedWrites: MissedWrites;

  constructor(private readonly file: FollowedFile) {
    this.missedWrites = new MissedWrites(file);
  }

  /** The offset of the first byte from `offset` on that is not NUL. */
  *firstWrittenFrom(offset: number): Io<number | undefined> {
    const near = yield* readUpTo(this.file, offset, LOOK_BYTES);
    const index = firstWrittenIn(near);
    if (index !== undefined) return offset + index;
    if (near.length < LOOK_BYTES) return undefined;
    if (!(yield* this.isStillEmptyFrom(offset))) {
      yield* this.missedWrites.reset();
      this.known = { low: offset, high: offset + LOOK_BYTES };
    }
    if (!(yield* this.extendToWrittenByte())) return undefined;
    yield* this.shrinkToStartOfWrite(offset);
    return this.known.high;
  }

  forget(): void {
    this.known = NO_SPAN;
  }

  private *isStillEmptyFrom(offset: number): Io<boolean> {
    const { low, high } = this.known;
    if (offset < low || offset >= high || (yield* this.missedWrites.check())) return false;
    // A write through a memory map need not change the stamp, so each look checks a little more.
    const spot = offset + (this.spotCheckedBytes % (high - offset));
    this.spotCheckedBytes += LOOK_BYTES;
    const bytes = yield* readUpTo(this.file, spot, Math.min(LOOK_BYTES, high - spot));
    return firstWrittenIn(bytes) === undefined;
  }

  /** Gives false if the end of the file comes first. */
  private *extendToWrittenByte(): Io<boolean> {
    for (let buffer = new Uint8Array(LOOK_BYTES); ;) {
      const { low, high } = this.known;
      const bytes = yield* readInto(this.file, buffer, high);
      const index = firstWrittenIn(bytes);
      this.known = { low, high: high + (index ?? bytes.length) };
      if (index !== undefined) return true;
      if (bytes.length < buffer.length) return false;
      const length = longerLook(buffer.length);
      if (length > buffer.length) buffer = new Uint8Array(length);
    }
  }

  /** The write that was found may have begun in space that the search had already passed. */
  private *shrinkToStartOfWrite(earliest: number): Io {
    for (;;) {
      const { low, high } = this.known;
      const from = Math.max(high - LOOK_BYTES, earliest);
      const index = firstWrittenIn(yield* readUpTo(this.file, from, high - from));
      if (index === undefined) return;
      this.known = { low, high: from + index };
    }
  }
}
