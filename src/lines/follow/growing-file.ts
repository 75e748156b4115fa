import { BACK, FRONT } from '../../core/ends';
import { LF } from '../../sources/text/lines';
import type { Batch } from '../batch';
import { decodeMatching, type Format } from '../format';
import { areEqual, type Io, readUpTo } from '../io/byte-source';
import { Fingerprint } from '../io/fingerprint';
import { DEFAULT_BLOCK_SIZE, type LinesRequest } from '../options';
import type { FileTop } from './file-top';
import { type SparseFile, writtenLength } from './sparse-file';

/** How much of an unfinished line a writer is expected to overwrite. */
const DRAFT_BYTES = 4096;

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

/**
 * The lines of one file, as they are written. An unfinished line is never held, but read again each
 * time, as its writer may yet change it.
 */
export class GrowingFile {
  private position: number;
  private followsCR: boolean;

  constructor(
    private readonly sparse: SparseFile,
    readonly format: Format,
    private readonly request: LinesRequest,
    private readonly place: Place,
  ) {
    this.position = place.position;
    this.followsCR = place.followsCR;
  }

  /**
   * The next lines, or `undefined` if there are none yet. If the file `isFinal`, no more will be
   * written, so an unfinished line is given too.
   */
  *read(isFinal: boolean): Io<Batch | 'rewritten' | undefined> {
    const { format, request, position, place } = this;
    const { endings } = format.decoder;
    const bytes = yield* this.readLines(isFinal);
    // After the read, so that a truncation cannot slip in between the two.
    if (yield* hasChanged(place, this.sparse)) return 'rewritten';
    if (bytes instanceof RangeError) throw bytes;
    if (bytes.length === 0) return undefined;

    const skipped = this.followsCR && endings.unitAt(bytes, 0) === LF ? endings.unitBytes : 0;
    for (const fingerprint of place.fingerprints) fingerprint.extend(bytes, position);
    this.position += bytes.length;
    this.followsCR = endings.stopsAtCR(bytes);
    const withOffsets = request.offsets || position < place.start;
    const lines = decodeMatching(format, bytes.subarray(skipped), position + skipped, withOffsets);
    return lines.startAt(place.start);
  }

  /** Reads a block, and then longer ones until it has a whole line or all that has been written. */
  private *readLines(isFinal: boolean): Io<Uint8Array | RangeError> {
    const { sparse, request, position } = this;
    const { decoder } = this.format;
    const { endings } = decoder;
    for (let length = endings.alignUp(request.blockSize ?? DEFAULT_BLOCK_SIZE); ;) {
      const block = yield* readUpTo(sparse.file, position, length);
      const written = block.subarray(0, endings.alignUp(writtenLength(block)));
      const wholeLength = endings.wholeLength(written, 0, request.offsets);
      if (wholeLength !== undefined) {
        const lines = written.subarray(0, wholeLength);
        if (yield* this.isSettled(lines)) return lines;
        continue;
      }
      const more =
        block.length < length ? undefined : yield* sparse.firstWrittenFrom(position + length);
      const lineLength = more === undefined ? written.length : more - position;
      if (decoder.isTooLong(lineLength)) return decoder.tooLongError(lineLength, position);
      if (more !== undefined) length *= 2;
      else if (isFinal && request.unfinished === 'keep') return written;
      else return written.subarray(0, isFinal ? endings.pastLastEnding(written) : 0);
    }
  }

  /** A read can overtake a write, and see the start of a line as it was: a draft, or NULs. */
  private *isSettled(lines: Uint8Array): Io<boolean> {
    const doubtful = lines.includes(0) ? lines : lines.subarray(0, DRAFT_BYTES);
    return areEqual(doubtful, yield* readUpTo(this.sparse.file, this.position, doubtful.length));
  }
}

/** Whether the lines that have been passed are no longer what they were. */
export function* hasChanged({ fingerprints }: Place, { file }: SparseFile): Io<boolean> {
  for (const fingerprint of fingerprints) {
    if (yield* fingerprint.changeIn(file)) return true;
  }
  return false;
}
