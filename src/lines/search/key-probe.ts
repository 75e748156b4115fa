import { BACK, FRONT } from '../../core/ends';
import type { Io, Span } from '../io/byte-source';
import type { LineDecoder } from '../line-decoder';
import type { LineFinder } from '../line-finder';
import { SpanSplitter } from '../span-splitter';
import type { KeyedLine, KeyWindow } from './key-window';

/** How much a probe reads first. It is served from a cache, so it can be small. */
const FIRST_BYTES = 256;

/** How far a probe may look. */
export interface Limits {
  /** The first keyed line must start before this offset. */
  readonly startsBefore: number;
  /** No line may reach past this offset. */
  readonly endsBy: number;
  /** How many lines with no key it passes before it gives up, and how many bytes of them. */
  readonly keylessLines: number;
  readonly keylessBytes: number;
}

/** The stretch that a probe looked at, and the keyed lines in it. There are two, unless it gave up. */
export interface Probed extends Span {
  readonly lines: readonly KeyedLine[];
}

/** Looks for keys at chosen places in a file. */
export class KeyProbe {
  constructor(
    readonly finder: LineFinder,
    private readonly decoder: LineDecoder,
    private readonly window: KeyWindow,
    /** All the lines of the file. */
    readonly file: Span,
  ) {}

  /** The first two keyed lines that start at `low` or after it. */
  *firstTwoFrom(low: number, limits: Limits): Io<Probed> {
    const { file } = this;
    const { startsBefore, endsBy } = limits;
    let { keylessLines, keylessBytes } = limits;
    // One byte more shows whether a line goes on.
    const span = { ...file, high: Math.min(endsBy + 1, file.high) };
    let high = yield* this.finder.firstStartFrom(low, span, Math.min(startsBefore, span.high));
    const splitter = this.splitterOf({ ...span, low: high });
    const lines: KeyedLine[] = [];
    const looksOn = (): boolean =>
      lines.length < 2 &&
      (lines.length > 0 || high < startsBefore) &&
      keylessLines > 0 &&
      keylessBytes > 0;

    while (looksOn() && !splitter.isExhausted) {
      const batch = yield* splitter.next(FRONT);
      for (let index = 0; index < batch.back && looksOn(); index++) {
        high = batch.ends[index];
        if (high > endsBy) break;
        const line = yield* this.window.keyedLineAt(batch, index);
        if (line) {
          lines.push(line);
        } else {
          keylessLines--;
          keylessBytes -= high - batch.starts[index];
        }
      }
    }
    return { low, high, lines };
  }

  /** The last keyed line in a span of whole lines. */
  *lastIn(span: Span): Io<KeyedLine | undefined> {
    const splitter = this.splitterOf(span);
    while (!splitter.isExhausted) {
      const batch = yield* splitter.next(BACK);
      for (let index = batch.back - 1; index >= 0; index--) {
        const line = yield* this.window.keyedLineAt(batch, index);
        if (line) return line;
      }
    }
    return undefined;
  }

  private splitterOf(span: Span): SpanSplitter {
    const { decoder } = this;
    return new SpanSplitter(this.finder.source, span, decoder, {
      sizes: { first: FIRST_BYTES, longest: 64 * FIRST_BYTES, readsAhead: false },
      decode: (bytes, position) => decoder.decode(bytes, position, true),
      passesLongLines: true,
    });
  }
}
