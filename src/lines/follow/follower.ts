import type { Closing } from '../../core/cursor';
import { type Batch, type LineWithOffsets, NO_LINES } from '../batch';
import { FormatDetector } from '../format';
import type { Io } from '../io/byte-source';
import { anyHasChanged } from '../io/fingerprint';
import type { LineSource } from '../line-producer';
import type { LinesRequest } from '../options';
import type { Splitter } from '../splitter';
import { type FileTop, readTop } from './file-top';
import type { FollowedFile, FollowedPath } from './followed-path';
import { GrowingFile } from './growing-file';
import { Rotation } from './rotation';
import { SparseFile } from './sparse-file';
import { type Place, StartingPlaces, topOf } from './starting-place';

export interface FollowRequest extends LinesRequest {
  /** How many of the lines that are there already to begin with, if neither `start` nor `after` is given. */
  readonly last: number | undefined;
  readonly after: LineWithOffsets | undefined;
  readonly ifMissing: 'throw' | 'wait';
  readonly interval: number;
}

/** The file as the first pull found it. A file that had no line yet has no top. */
interface FirstFile {
  readonly sparse: SparseFile;
  readonly start: number;
  readonly found?: { readonly top: FileTop; readonly place: Place };
}

/** What is known of how to read a file before it has a line. */
interface PendingReader {
  readonly start?: number;
  readonly after?: LineWithOffsets | undefined;
  readonly encoding?: string;
}

/** How long a path may be unreadable, as it is while logrotate gives a new file to its owner. */
const PATIENCE_MS = 10_000;

/** While a backlog is read, a check of the path for every batch would cost more than the reading. */
const BACKLOG_CHECK_MS = 2;

/** The lines of each file that comes to a path, one file after another. */
export class Follower implements LineSource {
  readonly mayBlock = false;
  private readonly detector: FormatDetector;
  /** The reader of the oldest file, or else what it will need once that file has a line. */
  private reader: GrowingFile | PendingReader;
  private pathCheckedAt = 0;

  constructor(
    private readonly path: FollowedPath,
    private readonly request: FollowRequest,
  ) {
    this.detector = new FormatDetector(path, request);
    this.reader = { after: request.after };
  }

  *open(): Io<Splitter> {
    const mayBeMissing = this.request.ifMissing === 'wait';
    const first = yield* this.path.openAtOnce((file) => this.inspect(file), mayBeMissing);
    if (first) yield* this.begin(first);
    const rotation = new Rotation(this.path, first?.sparse);
    return { isExhausted: false, next: () => this.waitForLines(rotation) };
  }

  close(): Closing {
    return this.path.close();
  }

  /** Settles which lines are old. Only its first reads are made at once, so the extent comes first. */
  private *inspect(file: FollowedFile): Io<FirstFile> {
    const { after, last } = this.request;
    const sparse = new SparseFile(file);
    const extent = yield* sparse.bisect({ written: 0, size: yield* sparse.size() });
    const start = Math.min(this.request.start, extent.size);
    const top = yield* readTop(sparse, this.detector, false);
    if (!top) return { sparse, start };
    const places = new StartingPlaces(sparse, top);
    const place = after
      ? places.after(after)
      : last === undefined
        ? places.at(start, extent)
        : places.atEnd(extent);
    return { sparse, start, found: { top, place: yield* place } };
  }

  /** Goes back by the `last` lines. That need not be done at once, so it is no part of `inspect`. */
  private *begin({ sparse, start, found }: FirstFile): Io {
    const { request } = this;
    this.reader = { start, after: request.after };
    if (!found) return;
    const { top } = found;
    let { place } = found;
    try {
      place = yield* new StartingPlaces(sparse, top).before(
        place,
        request.last ?? 0,
        request.blockSize,
      );
    } catch (error) {
      // If it has been truncated since the first pull, the next read finds that out too.
      if (!(yield* anyHasChanged(place.fingerprints, sparse.file))) throw error;
    }
    this.reader = new GrowingFile(sparse, top, request, place);
  }

  private *waitForLines(rotation: Rotation): Io<Batch> {
    const { path, request } = this;
    let failingSince: number | undefined;
    // A busy file is checked sooner, as a truncation loses whatever has not been read by then.
    let pause = 0;
    const nextPause = (): number => (pause = Math.max(Math.min(2 * pause, request.interval), 1));
    for (;;) {
      path.beginPoll();
      const lines = yield* this.poll(rotation);
      if (lines) return lines;
      const { failure } = rotation;
      failingSince = failure && (failingSince ?? Date.now());
      if (failingSince !== undefined && Date.now() - failingSince >= PATIENCE_MS) {
        throw failure?.error;
      }
      yield* path.waitForChange(nextPause);
    }
  }

  /** Gives `undefined` if there is nothing to do but wait. */
  private *poll(rotation: Rotation): Io<Batch | undefined> {
    // Before the read, so that the read sees all that was written to the old file until then.
    if (this.isPathCheckDue()) yield* rotation.checkPath();
    const isFinal = yield* rotation.hasMovedOn();
    const { oldest } = rotation;
    const reader = oldest && (yield* this.readerOf(oldest, isFinal));
    const lines = reader && (yield* reader.read(isFinal));
    if (lines && lines !== 'rewritten') return lines;
    // What overwrites a file that has left the path is not the log.
    if (lines && (yield* rotation.checkPath())) {
      oldest.forgetEmptySpace();
      this.reader = { encoding: reader.format.decoder.codec.encoding };
      return NO_LINES;
    }
    if (!oldest || !isFinal) return undefined;
    yield* rotation.close(oldest);
    this.reader = { after: this.reader instanceof GrowingFile ? undefined : this.reader.after };
    return NO_LINES;
  }

  private isPathCheckDue(): boolean {
    const now = performance.now();
    const isCatchingUp = this.reader instanceof GrowingFile && this.reader.isCatchingUp;
    if (isCatchingUp && now - this.pathCheckedAt < BACKLOG_CHECK_MS) return false;
    this.pathCheckedAt = now;
    return true;
  }

  private *readerOf(sparse: SparseFile, isFinal: boolean): Io<GrowingFile | undefined> {
    const { reader } = this;
    if (reader instanceof GrowingFile) return reader;
    const top = yield* readTop(sparse, this.detector, isFinal, reader.encoding);
    if (!top) return undefined;
    const place = reader.after
      ? yield* new StartingPlaces(sparse, top).after(reader.after)
      : topOf(top, reader.start);
    this.reader = new GrowingFile(sparse, top, this.request, place);
    return this.reader;
  }
}
