import { BACK, FRONT } from '../../core/ends';
import { type Io, readAt, readUpTo, type Span } from '../io/byte-source';
import { anyHasChanged, Fingerprint, FINGERPRINT_BYTES } from '../io/fingerprint';
import type { LineDecoder } from '../line-decoder';
import { LineFinder } from '../line-finder';
import type { LinesRequest } from '../options';
import { MissedWrites } from './missed-writes';
import { LOOK_BYTES } from './nuls';
import type { Extent, SparseFile } from './sparse-file';

/** How far one search reaches past the longest line that is allowed. */
const REACH_BYTES = 67_108_864;

/** An unfinished line that is too long to search at every look. It has no ending before `end`. */
interface LongDraft {
  readonly end: number;
  readonly fingerprints: readonly Fingerprint[];
}

/**
 * Finds how far the whole lines of a growing file reach. It holds no unfinished line, as a writer may
 * yet change that.
 */
export class WholeLines {
  private draft: LongDraft | undefined = undefined;
  /** Where the text ended at the latest search that found no whole line. */
  private lastEnd = 0;
  private readonly missedWrites: MissedWrites;
  private readonly finder: LineFinder;

  constructor(
    private readonly sparse: SparseFile,
    private readonly decoder: LineDecoder,
    private readonly request: LinesRequest,
  ) {
    this.missedWrites = new MissedWrites(sparse.file);
    this.finder = new LineFinder(sparse, decoder.endings);
  }

  /**
   * The end of some whole lines that start at `position`, or else `position`. If the file `isFinal`, no
   * more will be written, so an unfinished line may count too.
   */
  *endFrom(position: number, isFinal: boolean): Io<number> {
    const { sparse, request } = this;
    const { endings } = this.decoder;
    const reach = position + 2 * request.maxLineBytes + REACH_BYTES;
    const known = isFinal ? undefined : yield* this.unchangedDraft();
    if (!known) yield* this.missedWrites.reset();
    let searched = known?.end ?? position;
    for (let from: number | undefined = searched; from !== undefined;) {
      this.refuseLongLine({ low: position, high: from });
      const { written, size }: Extent = yield* sparse.extentFrom(from);
      const high = Math.min(endings.alignUp(written), size, reach);
      // The last unit that was searched may be a CR, or half a unit.
      const low = Math.max(endings.alignDown(searched) - endings.unitBytes, position);
      const end = yield* this.pastLastSureEnding({ low, high });
      if (end > low) {
        this.draft = undefined;
        sparse.noteSeenWrite();
        return end;
      }
      this.refuseLongLine({ low: position, high });
      searched = high;
      from = high < size ? yield* sparse.firstWrittenFrom(high) : undefined;
    }
    const unfinished = { low: position, high: searched };
    if (isFinal && request.unfinished === 'keep') return searched;
    if (isFinal) return yield* this.finder.pastLastEnding(unfinished);
    if (searched !== known?.end) yield* this.remember(unfinished);
    return position;
  }

  private refuseLongLine({ low, high }: Span): void {
    if (this.decoder.isTooLong(high - low)) throw this.decoder.tooLongError(high - low, low);
  }

  /** A line's offsets depend on whether an LF follows its CR, so they have to wait for that. */
  private *pastLastSureEnding({ low, high }: Span): Io<number> {
    const { endings } = this.decoder;
    const end = yield* this.finder.pastLastEnding({ low, high });
    if (!this.request.offsets || end === low || end < endings.alignDown(high)) return end;
    const lastUnit = end - endings.unitBytes;
    const isAtCR = endings.stopsAtCR(yield* readAt(this.sparse, lastUnit, endings.unitBytes));
    return isAtCR ? yield* this.finder.pastLastEnding({ low, high: lastUnit }) : end;
  }

  private *unchangedDraft(): Io<LongDraft | undefined> {
    const { draft } = this;
    if (!draft || (yield* this.missedWrites.check())) return undefined;
    return (yield* anyHasChanged(draft.fingerprints, this.sparse.file)) ? undefined : draft;
  }

  private *remember({ low, high }: Span): Io {
    const { file } = this.sparse;
    if (high !== this.lastEnd) {
      this.sparse.noteSeenWrite();
      this.missedWrites.noteSeenWrite();
    }
    this.lastEnd = high;
    this.draft = undefined;
    if (high - low <= LOOK_BYTES) return;
    const last = high - FINGERPRINT_BYTES;
    const head = yield* readUpTo(file, low, FINGERPRINT_BYTES);
    const tail = yield* readUpTo(file, last, FINGERPRINT_BYTES);
    const fingerprints = [
      new Fingerprint(FRONT, low).extend(head, low),
      new Fingerprint(BACK, last).extend(tail, last),
    ];
    this.draft = { end: high, fingerprints };
  }
}
