import { type End, FRONT } from '../../core/ends';
import type { Batch } from './batch';
import { ByteWindow } from './byte-window';
import type { LineDecoder } from './line-decoder';
import type { Reading, Seekable } from './supply';

/** Cuts bytes into batches of lines. */
export interface Splitter {
  /** Whether every line has been given out. */
  readonly isSpent: boolean;
  /** The batch may be empty. */
  next(end: End): Reading<Batch>;
}

/** The bytes at `low <= position < high`, which are whole lines. */
export interface Span {
  readonly low: number;
  readonly high: number;
}

/** Reads a span inwards from both ends: `head`, then the unread bytes, then `tail`. */
export class SpanSplitter implements Splitter {
  private readonly head = new ByteWindow();
  private readonly tail = new ByteWindow();
  /** The unread bytes are those at `low <= position < high`. */
  private low: number;
  private high: number;

  constructor(
    private readonly source: Seekable,
    span: Span,
    private readonly decoder: LineDecoder,
    private readonly blockSize: number,
    private readonly withBounds: boolean,
  ) {
    this.low = span.low;
    this.high = span.high;
  }

  get isSpent(): boolean {
    return this.low >= this.high && this.head.length + this.tail.length === 0;
  }

  /** Reads until the window at `end` holds at least one whole line, and takes all it holds. */
  *next(end: End): Reading<Batch> {
    const window = end === FRONT ? this.head : this.tail;
    let scanned = 0;
    while (this.low < this.high) {
      const lines = end === FRONT ? this.cutHead(scanned) : this.cutTail(scanned);
      if (lines) return lines;
      this.decoder.requireRoomFor(window.length);
      scanned = window.length;
      yield* this.readBlock(end);
    }
    const { head, tail } = this;
    const position = this.low - head.length;
    head.append(tail.length).set(tail.takeFirst(tail.length));
    return this.decoder.decode(head.takeFirst(head.length), position, this.withBounds);
  }

  private *readBlock(end: End): Reading {
    const length = Math.min(this.blockSize, this.high - this.low);
    if (end === FRONT) {
      yield* this.source.fill(this.head.append(length), this.low);
      this.low += length;
    } else {
      this.high -= length;
      yield* this.source.fill(this.tail.prepend(length), this.high);
    }
  }

  /** The whole lines in the head, whose first `scanned` bytes are known to hold no line start. */
  private cutHead(scanned: number): Batch | undefined {
    const { head, decoder } = this;
    const position = this.low - head.length;
    const cut = decoder.endings.lastStart(head.bytes, scanned);
    return cut === undefined
      ? undefined
      : decoder.decode(head.takeFirst(cut), position, this.withBounds);
  }

  /** The whole lines in the tail, whose last `scanned` bytes are known to hold no line start. */
  private cutTail(scanned: number): Batch | undefined {
    const { tail, decoder, high } = this;
    const { unitBytes } = decoder.endings;
    const earliest = unitBytes + (high % unitBytes);
    const latest = Math.min(tail.length - 1, tail.length - scanned + unitBytes);
    const cut = decoder.endings.firstStart(tail.bytes, earliest, latest);
    if (cut === undefined) return undefined;
    return decoder.decode(tail.takeLast(tail.length - cut), high + cut, this.withBounds);
  }
}
