import { FRONT } from '../../core/ends';
import type { Comparable, KeyWindow } from './keys';
import type { LineDecoder } from './line-decoder';
import type { LinesRequest } from './options';
import { type Span, SpanSplitter } from './splitter';
import { readAt, type Reading, type Seekable } from './supply';

/** How much to look through at a time. It is served from a cache, so it can be small. */
const STRIDE = 256;

interface KeyedLine {
  readonly key: Comparable;
  readonly start: number;
  readonly end: number;
}

/** Finds where in a file the lines are that the options ask for. */
export class Seeker {
  constructor(
    private readonly source: Seekable,
    private readonly decoder: LineDecoder,
  ) {}

  *narrow(all: Span, { unfinished, window, start, end }: LinesRequest): Reading<Span> {
    let { low, high } = all;
    if (unfinished === 'skip') high = yield* this.pastLastEnding(all);
    if (window?.from !== undefined) low = yield* this.bisect({ low, high }, window, window.from);
    if (window?.to !== undefined) high = yield* this.bisect({ low, high }, window, window.to);
    high = yield* this.firstStartFrom(end, { low, high });
    low = yield* this.firstStartFrom(start, { low, high });
    return { low, high };
  }

  /**
   * The start of the first line whose key is `bound` or more, else the span's end. Every round
   * shrinks the stretch that is in doubt, so it ends whatever the keys are.
   */
  private *bisect(span: Span, window: KeyWindow, bound: Comparable): Reading<number> {
    let { low, high } = span;
    let found = span.high;
    while (low < high) {
      const middle = low + Math.floor((high - low) / 2);
      const line = yield* this.firstKeyedLine(span, middle, high, window);
      if (line && line.key < bound) {
        low = line.end;
      } else {
        found = line?.start ?? found;
        high = middle;
      }
    }
    return found;
  }

  /** The first line with a key among those that start at `from <= offset < before`. */
  private *firstKeyedLine(
    span: Span,
    from: number,
    before: number,
    window: KeyWindow,
  ): Reading<KeyedLine | undefined> {
    let start = yield* this.firstStartFrom(from, span, before);
    const rest = { low: start, high: span.high };
    const splitter = new SpanSplitter(this.source, rest, this.decoder, STRIDE, true);
    while (start < before) {
      const batch = yield* splitter.next(FRONT);
      for (let index = 0; index < batch.back && start < before; index++) {
        const key = yield* window.keyOf(batch.textAt(index));
        const end = batch.bounds[index + 1];
        if (key !== undefined) return { key, start, end };
        start = end;
      }
    }
    return undefined;
  }

  /** The first line start at or after `offset`. If there is none before `limit`, `limit`. */
  private *firstStartFrom(offset: number, { low, high }: Span, limit = high): Reading<number> {
    if (offset <= low) return low;
    if (offset >= limit) return limit;
    const { endings } = this.decoder;
    const { unitBytes } = endings;
    for (let at = endings.alignUp(offset); at < limit; at += STRIDE) {
      // With the unit before the stretch and the one after it, which say where lines start.
      const first = at - unitBytes;
      const bytes = yield* readAt(
        this.source,
        first,
        Math.min(at + STRIDE + unitBytes, high) - first,
      );
      const start = endings.firstStart(bytes, unitBytes, Math.min(STRIDE, bytes.length));
      if (start !== undefined) return Math.min(first + start, limit);
      // A CR and half a code unit, at the very end.
      const isLast = first + bytes.length === high && high % unitBytes !== 0;
      if (isLast && endings.followsEnding(bytes, bytes.length - 1)) {
        return Math.min(high - 1, limit);
      }
    }
    return limit;
  }

  private *pastLastEnding({ low, high }: Span): Reading<number> {
    const { endings } = this.decoder;
    for (let stop = endings.alignDown(high); stop > low; stop -= STRIDE) {
      const first = Math.max(stop - STRIDE, low);
      const past = endings.pastLastEnding(yield* readAt(this.source, first, stop - first));
      if (past > 0) return first + past;
    }
    return low;
  }
}
