import { isEnding, LONGEST_SAMPLE, marksOf } from '../encoding/detect-encoding';
import type { Format, FormatDetector } from '../format';
import { type Io, readUpTo } from '../io/byte-source';
import { PROBE_BYTES, writtenLength } from './nuls';
import type { SparseFile } from './sparse-file';

/** Big-endian text, and the mark of UTF-32, may start with so many NULs. */
const LEADING_NULS = 2;

/** How a followed file starts. */
export interface FileTop {
  readonly format: Format;
  /** Where its first line starts, past any hole or byte-order mark. */
  readonly firstLineStart: number;
  /** Its mark, or else its first line: bytes that no append will change. */
  readonly firstBytes: Uint8Array;
  readonly firstBytesStart: number;
}

/**
 * Gives `undefined` while there is too little to show the encoding, unless the file `isFinal`.
 * `encoding` is the one that the file had before it was truncated.
 */
export function* readTop(
  sparse: SparseFile,
  detector: FormatDetector,
  isFinal: boolean,
  encoding?: string,
): Io<FileTop | undefined> {
  const written = yield* sparse.firstWrittenFrom(0);
  if (written === undefined) return undefined;
  const start = written <= LEADING_NULS ? 0 : written;
  let sample: Uint8Array = new Uint8Array(0);
  // The short read comes first, since a file may wait long for its first line.
  for (const length of [PROBE_BYTES, LONGEST_SAMPLE]) {
    const bytes = yield* readUpTo(sparse.file, start, length);
    // The file may have been truncated since its hole was searched.
    if (!bytes[written - start]) return undefined;
    detector.refuseCompressed(bytes);
    sample = bytes.subarray(0, writtenLength(bytes));
    const isEnough =
      isFinal ||
      sample.some(isEnding) ||
      marksOf(sample).length > 0 ||
      (yield* sparse.firstWrittenFrom(start + length)) !== undefined;
    if (!isEnough) return undefined;
  }

  const format = detector.ofSample(sample, encoding);
  const { decoder, markLength } = format;
  return {
    format,
    firstLineStart: markLength > 0 ? start + markLength : decoder.endings.alignDown(written),
    firstBytes: sample.subarray(0, markLength || sample.findIndex(isEnding) + 1 || sample.length),
    firstBytesStart: start,
  };
}
