import { LF } from '../sources/text/lines';
import { Batch } from './batch';
import { decodeAll, decodeMatching, type Format } from './format';
import type { Io } from './io/byte-source';
import type { Stream } from './io/stream';
import { type LineDecoder, PREFIX_BYTES } from './line-decoder';
import type { LinesRequest } from './options';
import type { Splitter } from './splitter';

/** Cuts bytes that can only be read in order, up to the `end` that the options ask for. */
export class StreamSplitter implements Splitter {
  isExhausted = false;
  private stoppedAtCR = false;
  private readonly decoder: LineDecoder;
  private readonly withOffsets: boolean;

  constructor(
    private readonly stream: Stream,
    private readonly format: Format,
    private readonly request: LinesRequest,
  ) {
    this.decoder = format.decoder;
    this.withOffsets = request.offsets || request.start > 0 || request.end < Infinity;
  }

  *next(): Io<Batch> {
    const { end } = this.request;
    const batch = yield* this.nextLines();
    if (this.stream.position < end) return batch;
    this.isExhausted = true;
    return batch.retain((_, index) => batch.starts[index] < end);
  }

  private *nextLines(): Io<Batch> {
    const { stream, decoder } = this;
    let scanned = 0;
    for (;;) {
      this.dropAwaitedLF();
      const cut = stream.hasEnded
        ? this.lastCut()
        : decoder.endings.wholeLength(stream.unread.bytes, scanned, this.withOffsets);
      if (cut !== undefined) return this.decode(cut);
      if (decoder.isTooLong(stream.unread.length)) return yield* this.passLongLine();
      scanned = stream.unread.length;
      yield* stream.readMore();
    }
  }

  private decode(length: number): Batch {
    const { stream, decoder, format } = this;
    const { position } = stream;
    const bytes = stream.unread.takeFirst(length);
    this.stoppedAtCR = decoder.endings.stopsAtCR(bytes);
    if (this.request.window) return decodeAll(format, bytes, position);
    return decodeMatching(format, bytes, position, this.withOffsets);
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

  private lastCut(): number {
    const { bytes } = this.stream.unread;
    this.isExhausted = true;
    return this.request.unfinished === 'skip'
      ? this.decoder.endings.pastLastEnding(bytes)
      : bytes.length;
  }

  private dropAwaitedLF(): void {
    const { endings } = this.decoder;
    const { unread } = this.stream;
    const unit = this.stoppedAtCR ? endings.unitAt(unread.bytes, 0) : undefined;
    if (unit === LF) unread.takeFirst(endings.unitBytes);
    if (unit !== undefined) this.stoppedAtCR = false;
  }
}
