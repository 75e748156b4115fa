import { BACK, FRONT } from '../../core/ends';
import { LF } from '../../sources/text/lines';
import { type Batch, NO_LINES } from '../batch';
import { decodeMatching, type Format } from '../format';
import { FOLLOWING_READS, readSizes } from '../io/block-reader';
import type { Io } from '../io/byte-source';
import { anyHasChanged, Fingerprint } from '../io/fingerprint';
import type { LinesRequest } from '../options';
import { SpanSplitter } from '../span-splitter';
import { BacklogReader, StaleBacklog } from './backlog-reader';
import type { FileTop } from './file-top';
import type { SparseFile } from './sparse-file';
import { WholeLines } from './whole-lines';

/** Where in a file the following starts. */
export interface Place {
  /** The start of the first line to read. */
  readonly position: number;
  /** Whether a CR comes just before it, so that an LF there would belong to the line before. */
  readonly followsCR: boolean;
  /** Lines that start before this offset are read, but not given. */
  readonly start: number;
  readonly fingerprints: readonly Fingerprint[];
}

export function topOf(top: FileTop, start = 0): Place {
  const fingerprints = ([FRONT, BACK] as const).map((end) =>
    new Fingerprint(end, top.firstBytesStart).extend(top.firstBytes, top.firstBytesStart),
  );
  return { position: top.firstLineStart, followsCR: false, start, fingerprints };
}

/** The lines of one file, as they are written. It finds the whole ones first, and then reads those. */
export class GrowingFile {
  private position: number;
  private followsCR: boolean;
  private readonly wholeLines: WholeLines;
  /** The lines that have been found, but not given yet. */
  private backlog: SpanSplitter | undefined = undefined;

  constructor(
    private readonly sparse: SparseFile,
    readonly format: Format,
    private readonly request: LinesRequest,
    private readonly place: Place,
  ) {
    this.position = place.position;
    this.followsCR = place.followsCR;
    this.wholeLines = new WholeLines(sparse, format.decoder, request);
  }

  get isCatchingUp(): boolean {
    return this.backlog !== undefined;
  }

  /**
   * The next lines, or `undefined` if there are none yet. If the file `isFinal`, no more will be
   * written, so an unfinished line is given too.
   */
  *read(isFinal: boolean): Io<Batch | 'rewritten' | undefined> {
    try {
      const backlog = this.backlog ?? (yield* this.findBacklog(isFinal));
      if (!backlog) return (yield* this.isRewritten()) ? 'rewritten' : undefined;
      this.backlog = undefined;
      const lines = yield* backlog.next(FRONT);
      if (!backlog.isExhausted) this.backlog = backlog;
      return lines;
    } catch (error) {
      // The hole that a truncation leaves can look like a line that is too long.
      if (yield* this.isRewritten()) return 'rewritten';
      if (error instanceof StaleBacklog) return NO_LINES;
      throw error;
    }
  }

  private isRewritten(): Io<boolean> {
    return anyHasChanged(this.place.fingerprints, this.sparse.file);
  }

  private *findBacklog(isFinal: boolean): Io<SpanSplitter | undefined> {
    const { position: low, format, place, request, sparse } = this;
    const high = yield* this.wholeLines.endFrom(low, isFinal);
    if (high === low) return undefined;
    const reader = new BacklogReader(sparse.file, low, place.fingerprints);
    return new SpanSplitter(reader, { low, high }, format.decoder, {
      sizes: readSizes(request.blockSize, FOLLOWING_READS),
      decode: (bytes) => this.pass(bytes, isFinal),
      passesLongLines: false,
    });
  }

  /** Moves past `bytes`, and gives their lines. */
  private pass(bytes: Uint8Array, isFinal: boolean): Batch {
    const { format, request, position, place } = this;
    const { endings } = format.decoder;
    if (!isFinal && !endings.followsEnding(bytes, bytes.length)) throw new StaleBacklog();
    const skipped = this.followsCR && endings.unitAt(bytes, 0) === LF ? endings.unitBytes : 0;
    for (const fingerprint of place.fingerprints) fingerprint.extend(bytes, position);
    this.position += bytes.length;
    this.followsCR = endings.stopsAtCR(bytes);
    const withOffsets = request.offsets || position < place.start;
    const lines = decodeMatching(format, bytes.subarray(skipped), position + skipped, withOffsets);
    return lines.startAt(place.start);
  }
}
