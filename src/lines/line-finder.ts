import type { LineEndings } from './encoding/line-endings';
import { readAt, type Io, type Seekable, type Span } from './io/byte-source';

/** How much to look through first. It doubles, as a long line may go on for gigabytes. */
const FIRST_STRIDE = 256;
const LONGEST_STRIDE = 65_536;

/** Finds where lines start in bytes that can be read at any position, without holding the lines. */
export class LineFinder {
  constructor(
    readonly source: Seekable,
    private readonly endings: LineEndings,
  ) {}

  /** The first line start at or after `offset`. If there is none before `limit`, `limit`. */
  *firstStartFrom(offset: number, { low, high }: Span, limit = high): Io<number> {
    if (offset <= low) return low;
    if (offset >= limit) return limit;
    const { endings } = this;
    const { unitBytes } = endings;
    let stride = FIRST_STRIDE;
    for (let at = endings.alignUp(offset); at < limit; at += stride, stride = longer(stride)) {
      // With the unit before the stretch and the one after it, which say where lines start.
      const first = at - unitBytes;
      const length = Math.min(at + stride + unitBytes, high) - first;
      const bytes = yield* readAt(this.source, first, length);
      const start = endings.firstStart(bytes, unitBytes, Math.min(stride, length));
      if (start !== undefined) return Math.min(first + start, limit);
      // A CR and half a code unit, at the very end.
      const isLast = first + length === high && high % unitBytes !== 0;
      if (isLast && endings.followsEnding(bytes, length - 1)) return Math.min(high - 1, limit);
    }
    return limit;
  }

  /** The offset just past the last ending in the span, or else its start. */
  *pastLastEnding({ low, high }: Span): Io<number> {
    const { endings } = this;
    let stride = FIRST_STRIDE;
    for (let stop = endings.alignDown(high); stop > low; stop -= stride, stride = longer(stride)) {
      const first = Math.max(stop - stride, low);
      const past = endings.pastLastEnding(yield* readAt(this.source, first, stop - first));
      if (past > 0) return first + past;
    }
    return low;
  }
}

function longer(stride: number): number {
  return Math.min(2 * stride, LONGEST_STRIDE);
}
