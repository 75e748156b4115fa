import { FRONT } from '../../core/ends';
import { LF } from '../../sources/text/lines';
import { type Batch, NO_LINES } from '../batch';
import { decodeMatching, type Format } from '../format';
import { FOLLOWING_READS, readSizes } from '../io/block-reader';
import type { Io } from '../io/byte-source';
import { anyHasChanged } from '../io/fingerprint';
import type { LinesRequest } from '../options';
import { SpanSplitter } from '../span-splitter';
import { BacklogReader, StaleBacklog } from './backlog-reader';
import type { FileTop } from './file-top';
import type { SparseFile } from './sparse-file';
import { type Place, StartingPlaces } from './starting-place';
import { WholeLines } from './whole-lines';

/** The lines of one file, as they are written. It finds the whole ones first, and then reads those. */
export class GrowingFile {
  readonly format: Format;
  private readonly wholeLines: WholeLines;
  /** The lines that have been found, but not given yet. */
  private backlog: SpanSplitter | undefined = undefined;

  constructor(
    private readonly sparse: SparseFile,
    private readonly top: FileTop,
    private readonly request: LinesRequest,
    private place: Place,
  ) {
    this.format = top.format;
    this.wholeLines = new WholeLines(sparse, top.format.decoder, request, place.start);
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
    const { format, place, request, sparse } = this;
    const low = place.position;
    const high = yield* this.wholeLines.endFrom(low, isFinal);
    if (high === low) return undefined;
    if (low < place.start) {
      const nearer = yield* new StartingPlaces(sparse, this.top).towardsStart(place, high);
      if (yield* this.isRewritten()) throw new StaleBacklog();
      this.place = nearer;
      return yield* this.findBacklog(isFinal);
    }
    const reader = new BacklogReader(sparse.file, low, place.fingerprints);
    return new SpanSplitter(reader, { low, high }, format.decoder, {
      sizes: readSizes(request.blockSize, FOLLOWING_READS),
      decode: (bytes) => this.pass(bytes, isFinal),
      passesLongLines: false,
    });
  }

  /** Moves past `bytes`, and gives their lines. */
  private pass(bytes: Uint8Array, isFinal: boolean): Batch {
    const { format, request, place } = this;
    const { position, followsCR } = place;
    const { endings } = format.decoder;
    if (!isFinal && !endings.followsEnding(bytes, bytes.length)) throw new StaleBacklog();
    const skipped = followsCR && endings.unitAt(bytes, 0) === LF ? endings.unitBytes : 0;
    for (const fingerprint of place.fingerprints) fingerprint.extend(bytes, position);
    this.place = {
      ...place,
      position: position + bytes.length,
      followsCR: endings.stopsAtCR(bytes),
    };
    return decodeMatching(format, bytes.subarray(skipped), position + skipped, request.offsets);
  }
}
