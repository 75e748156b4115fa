import type { Io, Span } from '../io/byte-source';
import type { KeyProbe, Limits, Probed } from './key-probe';
import type { KeyedLine, KeyWindow } from './key-window';
import { DISORDER_BYTES, type OrderCheck } from './order-check';

/** How many places, evenly spread, are looked at to see whether the file is sorted. */
const SAMPLES = 32;

/** A sample gives up on lines that reach further than this. */
const SAMPLE_BYTES = 262_144;

/** Places that are nearer than this are not worth telling apart. */
const NEAR_BYTES = DISORDER_BYTES / 8;

/** Enough to get past a stack trace. A longer run with no keys is gone round, and not read. */
const USUAL_LIMITS = { endsBy: Infinity, keylessLines: 256, keylessBytes: 65_536 };

/**
 * Finds where a window lies in a file. It judges a place by two keyed lines and never by one, so a
 * line that is far out of place can make the result wider, but not narrower.
 */
export class KeySearch {
  /** Every keyed line that a probe has met. */
  private readonly seen: KeyedLine[] = [];
  /** The probes that found two keys. */
  private readonly pairs: Probed[] = [];
  /** The probes of a bisection that gave up. */
  private readonly misses: Span[] = [];

  constructor(
    private readonly probe: KeyProbe,
    private readonly window: KeyWindow,
    private readonly newOrderCheck: () => OrderCheck,
  ) {}

  /** A span that holds every line of the window, and perhaps others. */
  *narrow(): Io<Span> {
    const { file, finder } = this.probe;
    const { from, to } = this.window;
    yield* this.sample();
    if (!this.isSorted()) return file;

    let { low, high } = file;
    if (from !== undefined) {
      const [before] = yield* this.bisect(({ lines }) => lines.every(({ key }) => key < from));
      if (before) low = yield* finder.firstStartFrom(before.low - DISORDER_BYTES, file);
    }
    if (to !== undefined) {
      const [, after] = yield* this.bisect(({ lines }) => lines.some(({ key }) => key < to));
      if (after) high = yield* finder.firstStartFrom(after.high + DISORDER_BYTES, file);
    }
    // If the lines just outside the span belong in it, it is too narrow.
    if (low > file.low) yield* this.sampleAt(Math.max(low - NEAR_BYTES, file.low), low);
    if (high < file.high) yield* this.sampleAt(high, file.high);
    return this.isSorted() ? { low, high: Math.max(low, high) } : file;
  }

  private isSorted(): boolean {
    const check = this.newOrderCheck();
    for (const line of this.seen.sort((a, b) => a.start - b.start)) check.see(line);
    return check.isSorted;
  }

  private *sample(): Io {
    const { file, finder } = this.probe;
    const gap = Math.max(Math.ceil(lengthOf(file) / SAMPLES), NEAR_BYTES);
    for (let offset = file.low; offset < file.high; offset += gap) {
      yield* this.sampleAt(offset, offset + gap);
    }

    // The newest line shows a clock that has just restarted. One still being written is left out.
    const low = yield* finder.firstStartFrom(file.high - NEAR_BYTES, file);
    const high = yield* finder.pastLastEnding({ low, high: file.high });
    const newest = yield* this.probe.lastIn({ low, high });
    if (newest) this.seen.push(newest);
  }

  private sampleAt(offset: number, startsBefore: number): Io<Probed> {
    const endsBy = Math.min(offset + SAMPLE_BYTES, this.probe.file.high - 1);
    return this.probeAt(offset, { ...USUAL_LIMITS, startsBefore, endsBy });
  }

  /**
   * A pair that passes `isBefore` and the next one, which does not, as near to each other as they can
   * cheaply be found. Every round shrinks what is in doubt, so it ends whatever the keys.
   */
  private *bisect(isBefore: (pair: Probed) => boolean): Io<(Probed | undefined)[]> {
    const { file } = this.probe;
    for (;;) {
      const pairs = this.pairs.sort((a, b) => a.low - b.low);
      const after = pairs.find((pair) => !isBefore(pair));
      const high = after?.low ?? file.high;
      const before = pairs.filter(({ low }) => low < high).pop();
      const hasShrunk = yield* this.probeWithin({ low: before?.high ?? file.low, high });
      if (!hasShrunk) return [before, after];
    }
  }

  /** Returns whether it has found a pair in `doubt`. */
  private *probeWithin(doubt: Span): Io<boolean> {
    if (lengthOf(doubt) <= NEAR_BYTES) return false;
    for (let side = this.untried(doubt); lengthOf(side) > NEAR_BYTES; side = this.untried(doubt)) {
      const limits = { ...USUAL_LIMITS, startsBefore: side.high };
      const probed = yield* this.probeAt(middleOf(side), limits);
      if (isPair(probed)) return true;
      this.misses.push(probed);
    }
    // What looks like one run may be many, so one probe reads a small share of it.
    const middle = middleOf(doubt);
    const share = Math.ceil(lengthOf(doubt) / SAMPLES);
    const limits = { endsBy: Infinity, keylessLines: Infinity, keylessBytes: share };
    return isPair(yield* this.probeAt(middle, { ...limits, startsBefore: middle + share }));
  }

  /** The misses in `doubt` are taken to be one run. This gives the longer side of it. */
  private untried(doubt: Span): Span {
    const misses = this.misses.filter(({ low, high }) => low < doubt.high && high > doubt.low);
    if (misses.length === 0) return doubt;
    const before = { ...doubt, high: Math.min(...misses.map(({ low }) => low)) };
    const after = { ...doubt, low: Math.max(...misses.map(({ high }) => high)) };
    return lengthOf(before) >= lengthOf(after) ? before : after;
  }

  private *probeAt(offset: number, limits: Limits): Io<Probed> {
    const probed = yield* this.probe.firstTwoFrom(offset, limits);
    this.seen.push(...probed.lines);
    if (isPair(probed)) this.pairs.push(probed);
    return probed;
  }
}

function isPair({ lines }: Probed): boolean {
  return lines.length === 2;
}

function lengthOf({ low, high }: Span): number {
  return high - low;
}

function middleOf(span: Span): number {
  return span.low + Math.floor(lengthOf(span) / 2);
}
