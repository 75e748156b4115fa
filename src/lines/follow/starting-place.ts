import { BACK, FRONT } from '../../core/ends';
import { Batch, type LineWithOffsets } from '../batch';
import { decodeMatching } from '../format';
import { FOLLOWING_READS, readSizes } from '../io/block-reader';
import { type Io, readAt, readUpTo } from '../io/byte-source';
import { Fingerprint, FINGERPRINT_BYTES } from '../io/fingerprint';
import { LineFinder } from '../line-finder';
import { SpanSplitter } from '../span-splitter';
import type { FileTop } from './file-top';
import type { Extent, SparseFile } from './sparse-file';

/** How far the following of a file has got. */
export interface Place {
  /** The start of the next line. */
  readonly position: number;
  /** Whether a CR comes just before it, so that an LF there would belong to the line before. */
  readonly followsCR: boolean;
  /** Lines that start before this offset are passed over. */
  readonly start: number;
  readonly fingerprints: readonly Fingerprint[];
}

export function topOf(top: FileTop, start = 0): Place {
  const fingerprints = ([FRONT, BACK] as const).map((end) =>
    new Fingerprint(end, top.firstBytesStart).extend(top.firstBytes, top.firstBytesStart),
  );
  return { position: top.firstLineStart, followsCR: false, start, fingerprints };
}

/** Finds where to start in the first file that has content. */
export class StartingPlaces {
  constructor(
    private readonly sparse: SparseFile,
    private readonly top: FileTop,
  ) {}

  /** Before the line that holds the offset `start`. */
  *at(start: number, extent: Extent): Io<Place> {
    return { ...(yield* this.afterLinesBefore(start, extent)), start };
  }

  /** On from `place` to the first line at or after its `start`, or else to `limit`. */
  *towardsStart({ position, start }: Place, limit: number): Io<Place> {
    const finder = new LineFinder(this.sparse, this.top.format.decoder.endings);
    const next = yield* finder.firstStartFrom(start, { low: position, high: limit });
    return { ...(yield* this.placeAt(next)), start };
  }

  /** After the last line that was whole when `extent` was found. */
  atEnd(extent: Extent): Io<Place> {
    return this.afterLinesBefore(extent.size, extent);
  }

  /** After `line` if the file still has it, and else at the top. */
  *after({ text, start, end }: LineWithOffsets): Io<Place> {
    const { sparse, top } = this;
    const { decoder } = top.format;
    const { endings } = decoder;
    const { unitBytes } = endings;
    const size = yield* sparse.size();
    const mayFit = start >= top.firstLineStart && end <= size && !decoder.isTooLong(end - start);
    if (!mayFit) return topOf(top);
    const startsLine =
      start === top.firstLineStart ||
      endings.followsEnding(yield* readAt(sparse, start - unitBytes, unitBytes), unitBytes);
    const bytes = yield* readUpTo(sparse.file, start, end - start);
    const found = new Batch();
    decoder.addLine(found, bytes, 0, start);
    const isWhole = endings.followsEnding(bytes, bytes.length) && found.ends[0] === end;
    const isThere = startsLine && isWhole && found.lines[0] === text;
    return isThere ? yield* this.placeAt(end) : topOf(top);
  }

  /** Goes back from `place` by `count` wanted lines. None is held: they are read again. */
  *before(place: Place, count: number, blockSize: number | undefined): Io<Place> {
    const { format, firstLineStart } = this.top;
    const span = { low: firstLineStart, high: place.position };
    const splitter = new SpanSplitter(this.sparse, span, format.decoder, {
      sizes: readSizes(blockSize, FOLLOWING_READS),
      decode: (bytes, position) => decodeMatching(format, bytes, position, true),
      passesLongLines: false,
    });
    let earliest = place;
    for (let wanted = count; wanted > 0 && !splitter.isExhausted;) {
      const batch = yield* splitter.next(BACK);
      for (let index = batch.back - 1; index >= 0 && wanted > 0; index--) {
        if (!batch.isWanted(index)) continue;
        earliest = { ...place, position: batch.starts[index], followsCR: false };
        wanted--;
      }
    }
    return earliest;
  }

  private *afterLinesBefore(offset: number, extent: Extent): Io<Place> {
    const { sparse, top } = this;
    const { endings } = top.format.decoder;
    if (offset <= top.firstLineStart) return topOf(top);
    const written = offset <= extent.written ? offset : yield* sparse.endOfWritten(extent);
    const high = Math.min(offset, endings.alignUp(written));
    const finder = new LineFinder(sparse, endings);
    return yield* this.placeAt(yield* finder.pastLastEnding({ low: top.firstLineStart, high }));
  }

  private *placeAt(position: number): Io<Place> {
    const { sparse, top } = this;
    const { firstBytesStart: first, firstBytes } = top;
    if (position <= top.firstLineStart) return topOf(top);
    const length = Math.min(position - first, FINGERPRINT_BYTES);
    const last = position - length;
    const head = yield* readAt(sparse, first, length);
    const tail = yield* readAt(sparse, last, length);
    const fingerprints = [
      new Fingerprint(FRONT, first).extend(firstBytes, first).extend(head, first),
      new Fingerprint(BACK, last).extend(tail, last),
    ];
    const followsCR = top.format.decoder.endings.stopsAtCR(tail);
    return { position, followsCR, start: 0, fingerprints };
  }
}
