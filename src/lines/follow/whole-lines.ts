import { BACK, FRONT } from '../../core/ends';
import { type Io, readAt, type Span } from '../io/byte-source';
import { anyHasChanged, Fingerprint, FINGERPRINT_BYTES } from '../io/fingerprint';
import type { LineDecoder } from '../line-decoder';
import { LineFinder } from '../line-finder';
import type { LinesRequest } from '../options';
import { PROBE_BYTES } from './nuls';
import type { Extent, SparseFile } from './sparse-file';

/** How far one search reaches past the longest line that is allowed. */
const REACH_BYTES = 67_108_864;

/** A line that is too long to search at every poll. It has no ending before `end`. */
interface UnfinishedLine {
  readonly end: number;
  readonly fingerprints: readonly Fingerprint[];
  readonly sizeAndTime: string;
}

/**
 * Finds how far the whole lines of a growing file reach. It holds no unfinished line, as a writer may
 * yet change that.
 */
export class WholeLines {
  private unfinished: UnfinishedLine | undefined = undefined;
  private readonly finder: LineFinder;

  constructor(
    private readonly sparse: SparseFile,
    private readonly decoder: LineDecoder,
    private readonly request: LinesRequest,
    /** Lines that start before this offset are never read, so they may be of any length. */
    private readonly start: number,
  ) {
    this.finder = new LineFinder(sparse, decoder.endings);
  }

  /**
   * The end of some whole lines that start at `position`, or else `position`. If the file `isFinal`, no
   * more will be written, so an unfinished line may count too.
   */
  *endFrom(position: number, isFinal: boolean): Io<number> {
    const { sparse, request } = this;
    const { endings } = this.decoder;
    const reach = 2 * request.maxLineBytes + REACH_BYTES;
    const known = isFinal ? undefined : yield* this.unchangedLine();
    let searched = known?.end ?? position;
    for (let from: number | undefined = searched; from !== undefined;) {
      this.refuseLongLine({ low: position, high: from });
      const { written, size }: Extent = yield* sparse.extentFrom(from);
      const high = Math.min(endings.alignUp(written), size, from + reach);
      const low = this.resumeAt(searched, position);
      const end = yield* this.pastLastSureEnding({ low, high });
      if (end > low) {
        this.unfinished = undefined;
        return end;
      }
      this.refuseLongLine({ low: position, high });
      searched = high;
      from = high < size ? yield* sparse.firstWrittenFrom(high) : undefined;
    }
    const line = { low: position, high: searched };
    if (isFinal && request.unfinished === 'keep') return searched;
    if (isFinal) return yield* this.finder.pastLastEnding(line);
    if (searched !== known?.end) this.unfinished = yield* this.describe(line, known);
    return position;
  }

  /** The last unit that was `searched` may be a CR, or half a unit, so a search goes over it again. */
  private resumeAt(searched: number, lineStart: number): number {
    const { endings } = this.decoder;
    return Math.max(endings.alignDown(searched) - endings.unitBytes, lineStart);
  }

  private refuseLongLine({ low, high }: Span): void {
    if (low < this.start) return;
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

  /** The line that an earlier poll left unfinished, unless more than an append has happened to it. */
  private *unchangedLine(): Io<UnfinishedLine | undefined> {
    const { unfinished: line, sparse } = this;
    if (!line || (yield* anyHasChanged(line.fingerprints, sparse.file))) return undefined;
    if ((yield* sparse.file.sizeAndTime()) === line.sizeAndTime) return line;
    const { written } = yield* sparse.extentFrom(line.end);
    return written > line.end ? line : undefined;
  }

  /** Gives `undefined` for a short line, or one that has changed. `known` is its earlier part. */
  private *describe({ low, high }: Span, known?: UnfinishedLine): Io<UnfinishedLine | undefined> {
    if (high - low <= PROBE_BYTES) return undefined;
    const { file } = this.sparse;
    const sizeAndTime = yield* file.sizeAndTime();
    const last = high - FINGERPRINT_BYTES;
    // Bytes that are gone are noted as NULs, so the next poll finds that the line has changed.
    const fingerprints = [
      new Fingerprint(FRONT, low).extend(yield* readAt(this.sparse, low, FINGERPRINT_BYTES), low),
      new Fingerprint(BACK, last).extend(yield* readAt(this.sparse, last, FINGERPRINT_BYTES), last),
    ];
    // The fingerprints show only later changes. One since the search is found by searching again.
    const added = { low: this.resumeAt(known?.end ?? low, low), high };
    if ((yield* this.pastLastSureEnding(added)) > added.low) return undefined;
    if (known && (yield* anyHasChanged(known.fingerprints, file))) return undefined;
    return { end: high, fingerprints, sizeAndTime };
  }
}
