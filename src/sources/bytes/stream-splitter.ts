import { type End, FRONT } from '../../core/ends';
import { collect } from '../../core/limit';
import { CR, LF } from '../text/lines';
import { Batch, type Fault } from './batch';
import type { LineDecoder } from './line-decoder';
import type { LinesRequest } from './options';
import type { Splitter } from './splitter';
import type { Stream } from './stream';
import type { Reading } from './supply';

/** Cuts bytes that can only be read in order. It scans for the lines that the options ask for. */
export class StreamSplitter implements Splitter {
  isSpent = false;
  /** Whether the keys so far have reached `from`. */
  private hasEntered: boolean;
  /** Whether the last line was given out at its CR, so an LF that follows belongs to it. */
  private awaitsLF = false;
  private readonly withBounds: boolean;

  constructor(
    private readonly stream: Stream,
    private readonly decoder: LineDecoder,
    private readonly request: LinesRequest,
  ) {
    this.hasEntered = request.window?.from === undefined;
    this.withBounds = request.offsets || request.start > 0 || request.end < Infinity;
  }

  *next(end: End): Reading<Batch> {
    return end === FRONT ? yield* this.nextWanted() : yield* this.allWanted();
  }

  private *allWanted(): Reading<Batch> {
    const lines: (string | Fault)[] = [];
    const bounds: number[] = [];
    while (!this.isSpent) {
      const batch = yield* this.nextWanted();
      for (let index = batch.front; index < batch.back; index++) {
        if (this.withBounds) {
          bounds.splice(lines.length, 1, batch.bounds[index], batch.bounds[index + 1]);
        }
        collect(lines, batch.lines[index]);
      }
    }
    return new Batch(lines, bounds);
  }

  private *nextWanted(): Reading<Batch> {
    const { start, end } = this.request;
    const batch = yield* this.nextLines();
    if (this.withBounds) {
      this.isSpent ||= this.stream.position >= end;
      while (!batch.isEmpty && batch.bounds[batch.back - 1] >= end) batch.back--;
    }
    yield* this.keepWindow(batch);
    while (!batch.isEmpty && batch.bounds[batch.front] < start) batch.front++;
    return batch;
  }

  private *keepWindow(batch: Batch): Reading {
    const { window } = this.request;
    if (!window) return;
    const { from, to } = window;
    for (let index = 0; index < batch.back; index++) {
      if (this.hasEntered && to === undefined) return;
      const key = yield* window.keyOf(batch.textAt(index));
      if (key !== undefined && from !== undefined && key >= from) this.hasEntered = true;
      if (!this.hasEntered) batch.front = index + 1;
      if (key !== undefined && to !== undefined && key >= to) {
        batch.back = index;
        this.isSpent = true;
      }
    }
  }

  private *nextLines(): Reading<Batch> {
    const { stream, decoder } = this;
    let scanned = 0;
    for (;;) {
      this.dropAwaitedLF();
      const cut = stream.hasEnded ? this.lastCut() : this.cut(scanned);
      if (cut !== undefined) {
        const { position } = stream;
        return decoder.decode(stream.unread.takeFirst(cut), position, this.withBounds);
      }
      decoder.requireRoomFor(stream.unread.length);
      scanned = stream.unread.length;
      yield* stream.readMore();
    }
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
    this.isSpent = true;
    return this.request.unfinished === 'skip'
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
