import { BACK, FRONT } from '../../core/ends';
import type { Comparable, KeyedLine, KeyWindow } from './key-window';
import type { LineDecoder } from '../line-decoder';
import type { LineFinder } from '../line-finder';
import { DISORDER_BYTES, type OrderCheck } from './order-check';
import { SpanSplitter } from '../span-splitter';
import type { Io, Span } from '../io/byte-source';

/** How many places, evenly spread, are looked at to see whether the file is sorted. */
const SAMPLES = 32;

/** A sample that finds no key within this many bytes is given up. */
const SAMPLE_BYTES = 262_144;

/** How much a probe reads first. It is served from a cache, so it can be small. */
const PROBE_BYTES = 256;

/** Looks for keys at chosen places in a file. */
export class KeySearch {
  /** Every keyed line that a sample or a bisection has met. */
  private readonly seen: KeyedLine[] = [];

  constructor(
    private readonly finder: LineFinder,
    private readonly decoder: LineDecoder,
    private readonly window: KeyWindow,
    /** All the lines of the file. */
    readonly file: Span,
  ) {}

  /** A span that holds every line of the window, and perhaps others. */
  *narrow(order: () => OrderCheck): Io<Span> {
    const { file, finder, window } = this;
    yield* this.sample();
    if (!this.isSorted(order())) return file;
    const first = window.from === undefined ? file.low : yield* this.bisect(window.from);
    const last = window.to === undefined ? file.high : yield* this.bisect(window.to);
    const low = yield* finder.firstStartFrom(first - DISORDER_BYTES, file);
    const high = yield* finder.firstStartFrom(last + DISORDER_BYTES, file);
    // If the lines just outside the span belong in it, it is too narrow.
    if (low > file.low) yield* this.sampleAt(low - PROBE_BYTES, low + PROBE_BYTES);
    if (high < file.high) yield* this.sampleAt(high, file.high);
    return this.isSorted(order()) ? { low, high: Math.max(low, high) } : file;
  }

  /** The last keyed line in a span of whole lines. */
  *lastKeyedLine(span: Span): Io<KeyedLine | undefined> {
    const splitter = this.splitterOf(span);
    while (!splitter.isExhausted) {
      const batch = yield* splitter.next(BACK);
      for (let index = batch.back - 1; index >= 0; index--) {
        const [key] = yield* this.window.keysOf(batch, index, index + 1);
        if (key !== undefined) return { key, start: batch.starts[index], end: batch.ends[index] };
      }
    }
    return undefined;
  }

  private isSorted(check: OrderCheck): boolean {
    for (const line of this.seen.sort((a, b) => a.start - b.start)) check.see(line);
    return check.isSorted;
  }

  private *sample(): Io {
    const { file, finder } = this;
    const gap = Math.max(Math.ceil((file.high - file.low) / SAMPLES), DISORDER_BYTES / 8);
    for (let offset = file.low; offset < file.high; offset += gap) {
      yield* this.sampleAt(offset, offset + gap);
    }

    // The newest line shows a clock that has just restarted. One still being written is left out.
    const low = yield* finder.firstStartFrom(file.high - DISORDER_BYTES / 8, file);
    const high = yield* finder.pastLastEnding({ low, high: file.high });
    const newest = yield* this.lastKeyedLine({ low, high });
    if (newest) this.seen.push(newest);
  }

  /** Looks at the first keyed line that starts at `offset` or after it, and before `before`. */
  private *sampleAt(offset: number, before: number): Io {
    const high = Math.min(offset + SAMPLE_BYTES, this.file.high);
    // A line that reaches `high` may go on past it.
    yield* this.probe({ ...this.file, high }, offset, Math.min(before, high), high - 1);
  }

  /**
   * The start of a line whose key is `bound` or more, and that follows one whose key is less; else
   * the file's end. Every round shrinks the stretch that is in doubt, so it ends whatever the keys.
   */
  private *bisect(bound: Comparable): Io<number> {
    const { file } = this;
    const seen = this.seen.sort((a, b) => a.start - b.start);
    const above = seen.find(({ key }) => key >= bound);
    let found = above?.start ?? file.high;
    let high = found;
    let low = seen.filter(({ start }) => start < found).pop()?.end ?? file.low;
    while (low < high) {
      const middle = low + Math.floor((high - low) / 2);
      const line = yield* this.probe(file, middle, high, Infinity);
      if (line && line.key < bound) {
        low = line.end;
      } else {
        found = line?.start ?? found;
        high = middle;
      }
    }
    return found;
  }

  /** The first keyed line that starts at `from <= offset < before`, and ends by `latestEnd`. */
  private *probe(
    span: Span,
    from: number,
    before: number,
    latestEnd: number,
  ): Io<KeyedLine | undefined> {
    let start = yield* this.finder.firstStartFrom(from, span, before);
    const splitter = this.splitterOf({ low: start, high: span.high });
    while (start < before) {
      const batch = yield* splitter.next(FRONT);
      for (let index = 0; index < batch.back && start < before; index++) {
        const end = batch.ends[index];
        if (end > latestEnd) return undefined;
        const [key] = yield* this.window.keysOf(batch, index, index + 1);
        if (key !== undefined) {
          this.seen.push({ key, start, end });
          return { key, start, end };
        }
        start = end;
      }
    }
    return undefined;
  }

  private splitterOf(span: Span): SpanSplitter {
    const { decoder } = this;
    return new SpanSplitter(this.finder.source, span, decoder, {
      sizes: { first: PROBE_BYTES, longest: 64 * PROBE_BYTES, readsAhead: false },
      decode: (bytes, position) => decoder.decode(bytes, position, true),
      passesLongLines: true,
    });
  }
}
