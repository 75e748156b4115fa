import type { Closing } from '../../core/cursor';
import { type Batch, type LineWithOffsets, NO_LINES } from '../batch';
import { FormatDetector } from '../format';
import type { Io } from '../io/byte-source';
import type { LineSource } from '../line-producer';
import type { LinesRequest } from '../options';
import type { Splitter } from '../splitter';
import { type FileTop, readTop } from './file-top';
import type { FollowedFile, FollowedPath } from './followed-path';
import { GrowingFile, hasChanged, type Place, topOf } from './growing-file';
import { Rotation } from './rotation';
import { SparseFile } from './sparse-file';
import { StartingPlaces } from './starting-place';

export interface FollowRequest extends LinesRequest {
  /** How many of the lines that are there already to begin with, if neither `start` nor `after` is given. */
  readonly last: number | undefined;
  readonly after: LineWithOffsets | undefined;
  readonly ifMissing: 'throw' | 'wait';
  readonly interval: number;
}

/** What the first pull saw. A file that had no line yet has no top. */
interface FirstSight {
  readonly sparse: SparseFile;
  readonly start: number;
  readonly found?: { readonly top: FileTop; readonly place: Place };
}

/** How long a path may be unreadable, as it is while logrotate gives a new file to its owner. */
const PATIENCE_MS = 10_000;

/** The lines of each file that comes to a path, one file after another. */
export class Follower implements LineSource {
  readonly mayBlock = false;
  private readonly detector: FormatDetector;
  /** The reader of the oldest file, or else what it will need once that file has a line. */
  private reader: GrowingFile | { readonly start?: number; readonly encoding?: string } = {};

  constructor(
    private readonly path: FollowedPath,
    private readonly request: FollowRequest,
  ) {
    this.detector = new FormatDetector(path, request);
  }

  *open(): Io<Splitter> {
    const mayBeMissing = this.request.ifMissing === 'wait';
    const sight = yield* this.path.openAtOnce((file) => this.inspect(file), mayBeMissing);
    if (sight) yield* this.begin(sight);
    const rotation = new Rotation(this.path, sight?.sparse);
    return { isExhausted: false, next: () => this.waitForLines(rotation) };
  }

  close(): Closing {
    return this.path.close();
  }

  /** Settles which lines are old. */
  private *inspect(file: FollowedFile): Io<FirstSight> {
    const { after, last } = this.request;
    const sparse = new SparseFile(file);
    const start = Math.min(this.request.start, yield* file.size());
    const top = yield* readTop(sparse, this.detector, false);
    if (!top) return { sparse, start };
    const places = new StartingPlaces(sparse, top);
    const place = after
      ? places.after(after)
      : last === undefined
        ? places.at(start)
        : places.atEnd();
    return { sparse, start, found: { top, place: yield* place } };
  }

  /** The search for the `last` lines may be long, so it is no part of `inspect`, which blocks. */
  private *begin({ sparse, start, found }: FirstSight): Io {
    const { request } = this;
    this.reader = { start };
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
      if (!(yield* hasChanged(place, sparse))) throw error;
    }
    this.reader = new GrowingFile(sparse, top.format, request, place);
  }

  private *waitForLines(rotation: Rotation): Io<Batch> {
    let failingSince: number | undefined;
    // A busy file is checked sooner, as a truncation loses whatever has not been read by then.
    for (let pause = 1; ; pause = Math.min(2 * pause, Math.max(this.request.interval, 1))) {
      const lines = yield* this.poll(rotation);
      if (lines) return lines;
      const { failure } = rotation;
      failingSince = failure && (failingSince ?? Date.now());
      if (failingSince !== undefined && Date.now() - failingSince >= PATIENCE_MS) {
        throw failure?.error;
      }
      yield* this.path.sleep(pause);
    }
  }

  /** Gives `undefined` if there is nothing to do but wait. */
  private *poll(rotation: Rotation): Io<Batch | undefined> {
    // Before the read, so that the read sees all that was written to the old file until then.
    yield* rotation.checkPath();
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
    this.reader = {};
    return NO_LINES;
  }

  private *readerOf(sparse: SparseFile, isFinal: boolean): Io<GrowingFile | undefined> {
    const { reader } = this;
    if (reader instanceof GrowingFile) return reader;
    const top = yield* readTop(sparse, this.detector, isFinal, reader.encoding);
    if (!top) return undefined;
    this.reader = new GrowingFile(sparse, top.format, this.request, topOf(top, reader.start));
    return this.reader;
  }
}
