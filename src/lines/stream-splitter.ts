import { type End, FRONT } from '../core/ends';
import { requireRoom } from '../core/buffers/buffer-limit';
import { CR, LF } from '../sources/text/lines';
import { Batch } from './batch';
import type { Comparable, KeyWindow } from './search/key-window';
import { type LineDecoder, PREFIX_BYTES } from './line-decoder';
import { decodeMatching, type Format } from './format';
import type { LinesRequest } from './options';
import { OrderCheck } from './search/order-check';
import type { Splitter } from './splitter';
import type { Stream } from './io/stream';
import type { Io } from './io/byte-source';

/** Cuts bytes that can only be read in order. It scans for the lines that the options ask for. */
export class StreamSplitter implements Splitter {
  isExhausted = false;
  /** Whether the last line was given out at its CR, so an LF that follows belongs to it. */
  awaitsLF = false;
  /** The key of the latest line that had one. */
  private key: Comparable | undefined = undefined;
  private readonly decoder: LineDecoder;
  private readonly order: OrderCheck;
  private readonly withBounds: boolean;

  constructor(
    private readonly stream: Stream,
    private readonly format: Format,
    private readonly request: LinesRequest,
  ) {
    this.decoder = format.decoder;
    this.order = new OrderCheck(stream.name, request.onUnsorted);
    this.withBounds = request.offsets || request.start > 0 || request.end < Infinity;
  }

  *next(end: End): Io<Batch> {
    return end === FRONT ? yield* this.nextWanted() : yield* this.allWanted();
  }

  private *allWanted(): Io<Batch> {
    const all = new Batch();
    while (!this.isExhausted) {
      all.addAll(yield* this.nextWanted());
      requireRoom(all.back);
    }
    return all;
  }

  private *nextWanted(): Io<Batch> {
    const { start, end, window } = this.request;
    let batch = yield* this.nextLines();
    this.isExhausted ||= this.stream.position >= end;
    while (!batch.isEmpty && batch.starts[batch.back - 1] >= end) batch.back--;
    if (window) batch = yield* this.keepWindow(batch, window);
    while (!batch.isEmpty && batch.starts[batch.front] < start) batch.front++;
    return batch;
  }

  private *keepWindow(batch: Batch, window: KeyWindow): Io<Batch> {
    const kept = new Batch();
    for (let index = 0; index < batch.back; index++) {
      const [key] = yield* window.keysOf(batch, index, index + 1);
      if (key !== undefined) {
        this.key = key;
        this.order.see({ key, start: batch.starts[index], end: batch.ends[index] });
        // A pipe may stay open for ever, so this is its end unless it has shown disorder.
        if (window.to !== undefined && key >= window.to && this.order.isSorted) {
          this.isExhausted = true;
          break;
        }
      }
      const isWanted =
        window.has(this.key) && (this.format.matcher?.keeps(batch.lines[index]) ?? true);
      if (isWanted) kept.addFrom(batch, index);
    }
    return kept;
  }

  private *nextLines(): Io<Batch> {
    const { stream, decoder } = this;
    let scanned = 0;
    for (;;) {
      this.dropAwaitedLF();
      const cut = stream.hasEnded ? this.lastCut() : this.cut(scanned);
      if (cut !== undefined) return this.decode(cut);
      if (decoder.isTooLong(stream.unread.length)) return yield* this.passLongLine();
      scanned = stream.unread.length;
      yield* stream.readMore();
    }
  }

  private decode(length: number): Batch {
    const { stream, decoder, format, withBounds } = this;
    const { position } = stream;
    const bytes = stream.unread.takeFirst(length);
    // A window needs the key and the place of every line.
    if (this.request.window) return decoder.decode(bytes, position, true);
    return decodeMatching(format, bytes, position, withBounds);
  }

  /** A line that is too long may lie outside the window, so it is read past without being held. */
  private *passLongLine(): Io<Batch> {
    const { stream, decoder } = this;
    const { unread, position } = stream;
    const { endings } = decoder;
    const { length } = unread;
    if (!this.request.window) throw decoder.tooLongError(length, position);
    const firstEnd = (): number | undefined =>
      endings.firstStart(unread.bytes, endings.unitBytes, unread.length);
    while (!stream.hasEnded && unread.length < PREFIX_BYTES && firstEnd() === undefined) {
      yield* stream.readMore();
    }
    const badLine = decoder.tooLong(unread.bytes, position, length);
    while (!stream.hasEnded && firstEnd() === undefined) {
      // The last unit may be a CR, and it takes the next one to tell where the line ends.
      unread.takeFirst(Math.max(endings.alignDown(unread.length) - endings.unitBytes, 0));
      yield* stream.readMore();
    }
    const isUnfinished = endings.pastLastEnding(unread.bytes) === 0;
    unread.takeFirst(firstEnd() ?? unread.length);
    if (isUnfinished && this.request.unfinished === 'skip') return new Batch();
    return new Batch([badLine], [position], [stream.position]);
  }

  private cut(scanned: number): number | undefined {
    const { endings } = this.decoder;
    const { bytes } = this.stream.unread;
    const stop = endings.alignDown(bytes.length);
    // The writer may pause after a CR. Only offsets need to wait and see whether an LF follows.
    const stopsAtCR = stop > 0 && endings.unitAt(bytes, stop - endings.unitBytes) === CR;
    if (!stopsAtCR || !endings.acceptsCR || this.withBounds) {
      return endings.lastStart(bytes, scanned);
    }
    this.awaitsLF = true;
    return stop;
  }

  private lastCut(): number {
    const { bytes } = this.stream.unread;
    this.isExhausted = true;
    return this.request.unfinished === 'skip' || this.stream.wasTruncated
      ? this.decoder.endings.pastLastEnding(bytes)
      : bytes.length;
  }

  private dropAwaitedLF(): void {
    const { endings } = this.decoder;
    const { unread } = this.stream;
    const unit = this.awaitsLF ? endings.unitAt(unread.bytes, 0) : undefined;
    if (unit === LF) unread.takeFirst(endings.unitBytes);
    if (unit !== undefined) this.awaitsLF = false;
  }
}
