import { type Io, readInto, readUpTo, type Span } from '../io/byte-source';
import type { FollowedFile } from './followed-path';
import { firstWrittenIn, longerProbe, PROBE_BYTES } from './nuls';

const NO_SPAN: Span = { low: 0, high: 0 };

/** A run of NULs. It may be gigabytes long, so it is remembered and not read again at each poll. */
export class EmptySpace {
  private known = NO_SPAN;
  /** The size and time of the file when the `known` run was last found to be empty. */
  private sizeAndTime = '';
  private spotCheckedBytes = 0;

  constructor(private readonly file: FollowedFile) {}

  /** The offset of the first byte from `offset` on that is not NUL. */
  *firstWrittenFrom(offset: number): Io<number | undefined> {
    // Before the read, which then finds an ordinary write and so spares a search of the whole run.
    const isStillEmpty = yield* this.isStillEmptyFrom(offset);
    const near = yield* readUpTo(this.file, offset, PROBE_BYTES);
    const index = firstWrittenIn(near);
    if (index !== undefined) return offset + index;
    if (near.length < PROBE_BYTES) return undefined;
    if (!isStillEmpty) {
      this.sizeAndTime = yield* this.file.sizeAndTime();
      this.known = { low: offset, high: offset + PROBE_BYTES };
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
    if (offset < low || offset >= high) return false;
    const sizeAndTime = yield* this.file.sizeAndTime();
    if (sizeAndTime !== this.sizeAndTime) {
      // If the text before the run has not grown, the write went somewhere inside the run.
      if (offset === low) return false;
      this.sizeAndTime = sizeAndTime;
      this.known = { low: offset, high };
    }
    // A write through a memory map need not change the time, so each poll checks a little more.
    const spot = offset + (this.spotCheckedBytes % (high - offset));
    this.spotCheckedBytes += PROBE_BYTES;
    const bytes = yield* readUpTo(this.file, spot, Math.min(PROBE_BYTES, high - spot));
    return firstWrittenIn(bytes) === undefined;
  }

  /** Gives false if the end of the file comes first. */
  private *extendToWrittenByte(): Io<boolean> {
    for (let buffer = new Uint8Array(PROBE_BYTES); ;) {
      const { low, high } = this.known;
      const bytes = yield* readInto(this.file, buffer, high);
      const index = firstWrittenIn(bytes);
      this.known = { low, high: high + (index ?? bytes.length) };
      if (index !== undefined) return true;
      if (bytes.length < buffer.length) return false;
      const length = longerProbe(buffer.length);
      if (length > buffer.length) buffer = new Uint8Array(length);
    }
  }

  /** The write that was found may have begun in space that the search had already passed. */
  private *shrinkToStartOfWrite(earliest: number): Io {
    for (;;) {
      const { low, high } = this.known;
      const from = Math.max(high - PROBE_BYTES, earliest);
      const index = firstWrittenIn(yield* readUpTo(this.file, from, high - from));
      if (index === undefined) return;
      this.known = { low, high: from + index };
    }
  }
}
