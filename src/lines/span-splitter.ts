import { BACK, type End, FRONT } from '../core/ends';
import { Batch } from './batch';
import { BlockReader, type ReadSizes } from './io/block-reader';
import { ByteDeque } from './io/byte-deque';
import { type LineDecoder, PREFIX_BYTES } from './line-decoder';
import { LineFinder } from './line-finder';
import type { Decode, Splitter } from './splitter';
import { readAt, type Io, type Seekable, type Span } from './io/byte-source';

/** About how much is decoded at a time. More would not stay in the processor's cache. */
const BATCH_BYTES = 65_536;

export interface SplitOptions {
  readonly sizes: ReadSizes;
  readonly decode: Decode;
  /** Whether a line that is too long is passed over and given as a bad line. If not, it throws. */
  readonly passesLongLines: boolean;
}

/** Reads a span of whole lines inwards from both ends: `head`, then `unread`, then `tail`. */
export class SpanSplitter implements Splitter {
  private readonly head = new ByteDeque();
  private readonly tail = new ByteDeque();
  private readonly readers: readonly BlockReader[];

  constructor(
    private readonly source: Seekable,
    private unread: Span,
    private readonly decoder: LineDecoder,
    private readonly options: SplitOptions,
  ) {
    const { sizes } = options;
    this.readers = [new BlockReader(source, FRONT, sizes), new BlockReader(source, BACK, sizes)];
  }

  get isExhausted(): boolean {
    return this.isAllRead && this.head.length + this.tail.length === 0;
  }

  /** Reads until the buffer at `end` holds at least one whole line. */
  *next(end: End): Io<Batch> {
    const buffer = end === FRONT ? this.head : this.tail;
    let scanned = 0;
    while (!this.isAllRead) {
      const lines = end === FRONT ? this.cutHead(scanned) : this.cutTail(scanned);
      if (lines) return lines;
      if (this.decoder.isTooLong(buffer.length)) return yield* this.passLongLine(end);
      scanned = buffer.length;
      this.unread = yield* this.readers[end].read(this.unread, buffer);
    }
    return this.cutRest(end);
  }

  skipBackTo(offset: number): void {
    const { low, high } = this.remaining;
    if (offset < high) this.restrictTo({ low, high: Math.max(low, offset) });
  }

  private get remaining(): Span {
    return { low: this.unread.low - this.head.length, high: this.unread.high + this.tail.length };
  }

  private restrictTo(span: Span): void {
    this.head.clear();
    this.tail.clear();
    this.unread = span;
  }

  private get isAllRead(): boolean {
    return this.unread.low >= this.unread.high;
  }

  private cutHead(scanned: number): Batch | undefined {
    const { head } = this;
    const position = this.unread.low - head.length;
    const cut = this.cutNearFront(head.bytes, scanned);
    return cut === undefined ? undefined : this.options.decode(head.takeFirst(cut), position);
  }

  private cutTail(scanned: number): Batch | undefined {
    const { tail } = this;
    const { high } = this.unread;
    // The tail may begin in the middle of a code unit.
    const skew = this.decoder.endings.alignUp(high) - high;
    const cut = this.cutNearBack(tail.bytes.subarray(skew), scanned);
    if (cut === undefined) return undefined;
    return this.options.decode(tail.takeLast(tail.length - skew - cut), high + skew + cut);
  }

  /** Once the ends have met, all that is left is kept in the head, and both ends take from there. */
  private cutRest(end: End): Batch {
    const { head, tail } = this;
    const position = this.unread.low - head.length;
    head.append(tail.length).set(tail.takeFirst(tail.length));
    const { bytes } = head;
    const isShort = bytes.length <= BATCH_BYTES;
    if (end === FRONT || isShort) {
      const cut = (isShort ? undefined : this.cutNearFront(bytes, 0)) ?? bytes.length;
      this.unread = emptyAt(position + bytes.length);
      return this.options.decode(head.takeFirst(cut), position);
    }
    const cut = this.cutNearBack(bytes, 0) ?? 0;
    this.unread = emptyAt(position + cut);
    return this.options.decode(head.takeLast(bytes.length - cut), position + cut);
  }

  /** A line start about a batch from the front. The first `scanned` bytes are known to hold none. */
  private cutNearFront(bytes: Uint8Array, scanned: number): number | undefined {
    const { endings } = this.decoder;
    const earliest = Math.max(BATCH_BYTES, endings.alignDown(scanned));
    return endings.firstStart(bytes, earliest, bytes.length) ?? endings.lastStart(bytes, scanned);
  }

  /** A line start about a batch from the back. The last `scanned` bytes are known to hold none. */
  private cutNearBack(bytes: Uint8Array, scanned: number): number | undefined {
    const { endings } = this.decoder;
    const latest = Math.min(bytes.length - 1, bytes.length - scanned + 2 * endings.unitBytes);
    const beforeBatch = bytes.subarray(
      0,
      Math.max(Math.min(bytes.length - BATCH_BYTES, latest), 0),
    );
    return (
      endings.lastStart(beforeBatch, 0) ?? endings.firstStart(bytes, endings.unitBytes, latest)
    );
  }

  /** Finds the far end of the line that fills the buffer at `end`, without holding it. */
  private *passLongLine(end: End): Io<Batch> {
    const { head, tail, unread, decoder, remaining: left } = this;
    const { length } = end === FRONT ? head : tail;
    if (!this.options.passesLongLines) {
      throw decoder.tooLongError(length, end === FRONT ? left.low : left.high - 1);
    }
    const { endings } = decoder;
    const finder = new LineFinder(this.source, endings);
    let { low, high } = left;
    if (end === FRONT) high = yield* finder.firstStartFrom(unread.low - endings.unitBytes, left);
    else low = yield* finder.pastLastEnding({ low, high: endings.alignUp(unread.high) });
    this.restrictTo(end === FRONT ? { ...left, low: high } : { ...left, high: low });
    const prefix = yield* readAt(this.source, low, Math.min(high - low, PREFIX_BYTES));
    return new Batch([decoder.tooLong(prefix, low, length)], [low], [high]);
  }
}

function emptyAt(position: number): Span {
  return { low: position, high: position };
}
