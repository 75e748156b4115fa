import type { Closing } from '../core/cursor';
import { NO_LINES } from './batch';
import { ASYNC_READS, BLOCKING_READS, type ReadSizes, readSizes } from './io/block-reader';
import { CachedReader } from './io/cached-reader';
import { CheckedReader } from './io/checked-reader';
import { compressedError, compressionOf } from './encoding/compression';
import {
  decodeAll,
  decodeMatching,
  firstBytesOf,
  type Format,
  FormatDetector,
  readFirstLine,
} from './format';
import { KeyProbe } from './search/key-probe';
import { KeySearch } from './search/key-search';
import type { KeyedLine } from './search/key-window';
import { BufferedSplitter } from './buffered-splitter';
import { LineFinder } from './line-finder';
import type { LineSource } from './line-producer';
import type { LinesRequest } from './options';
import { OrderCheck } from './search/order-check';
import { SpanSplitter } from './span-splitter';
import type { Decode, Splitter } from './splitter';
import { Stream } from './io/stream';
import { StreamSplitter } from './stream-splitter';
import {
  type ByteSource,
  inMemory,
  readAt,
  type Io,
  type Seekable,
  type Span,
} from './io/byte-source';
import { WindowFilter } from './search/window-filter';

/** Opens a source, and works out from its first bytes how to cut it into lines. */
export class Opener implements LineSource {
  mayBlock = true;
  private readonly sizes: ReadSizes;
  private readonly reader: CheckedReader;
  private readonly detector: FormatDetector;

  constructor(
    private readonly source: ByteSource,
    private readonly request: LinesRequest,
    isAsync: boolean,
  ) {
    this.sizes = readSizes(request.blockSize, isAsync ? ASYNC_READS : BLOCKING_READS);
    this.reader = new CheckedReader(source, this.sizes.longest);
    this.detector = new FormatDetector(source, request);
  }

  *open(): Io<Splitter> {
    const size = yield* this.source.open();
    if (size === undefined) return yield* this.openStream();
    this.mayBlock = false;
    const firstBytes = yield* firstBytesOf(this.reader, size);
    if (!this.isGzip(firstBytes)) return yield* this.openSeekable(this.reader, size, firstBytes);
    this.requireRoomForGzip(size);
    return yield* this.openGzip(yield* readAt(this.reader, 0, size));
  }

  afterFirstBatch(): void {
    this.reader.watchFromNowOn();
  }

  close(): Closing {
    return this.source.close();
  }

  private *openSeekable(seekable: Seekable, size: number, firstBytes: Uint8Array): Io<Splitter> {
    const { request, sizes } = this;
    const { window } = request;
    const format = yield* this.detector.ofSeekable(seekable, size, firstBytes);
    const { decoder } = format;
    const finder = new LineFinder(new CachedReader(seekable, size, sizes.first), decoder.endings);

    let file = { low: format.markLength, high: size };
    if (request.unfinished === 'skip') file = { ...file, high: yield* finder.pastLastEnding(file) };
    const probe = window && new KeyProbe(finder, decoder, window, file);
    const search = probe && new KeySearch(probe, window, () => this.newOrderCheck());
    const wide = search ? yield* search.narrow() : file;
    const high = yield* finder.firstStartFrom(request.end, wide);
    const low = yield* finder.firstStartFrom(request.start, { ...wide, high });

    const options = { sizes, decode: this.decodeFor(format), passesLongLines: Boolean(window) };
    const splitter = new SpanSplitter(seekable, { low, high }, decoder, options);
    if (!probe) return splitter;
    // A key from before `wide` is not in the window, so looking back stops there.
    const lookBack = ({ low, high }: Span): Io<KeyedLine | undefined> =>
      probe.lastIn({ low: Math.max(low, wide.low), high });
    return new WindowFilter(splitter, window, { lookBack });
  }

  private decodeFor(format: Format): Decode {
    const { offsets, window } = this.request;
    if (!window) return (bytes, position) => decodeMatching(format, bytes, position, offsets);
    return (bytes, position) =>
      format.matcher?.rulesOut(bytes) ? NO_LINES : decodeAll(format, bytes, position);
  }

  private *openStream(): Io<Splitter> {
    const stream = new Stream(this.source, this.sizes.first);
    const { unread } = stream;
    yield* readFirstLine(stream);
    if (this.isGzip(unread.bytes)) {
      while (!stream.hasEnded) {
        this.requireRoomForGzip(unread.length);
        yield* stream.readMore();
      }
      return yield* this.openGzip(unread.bytes);
    }
    const { request } = this;
    const { window } = request;
    const format = this.detector.ofSample(unread.bytes);
    unread.takeFirst(format.markLength);
    const all = new StreamSplitter(stream, format, request);
    const wanted = window ? new WindowFilter(all, window, { order: this.newOrderCheck() }) : all;
    return new BufferedSplitter(wanted, request.start);
  }

  private *openGzip(compressed: Uint8Array): Io<Splitter> {
    const { source, request } = this;
    if (!source.gunzip) throw compressedError(source.name, 'gzip');
    const bytes = yield* source.gunzip(compressed, request.maxInflatedBytes);
    if (!bytes) throw this.tooLargeError();
    const seekable = inMemory(bytes);
    return yield* this.openSeekable(
      seekable,
      bytes.length,
      yield* firstBytesOf(seekable, bytes.length),
    );
  }

  private newOrderCheck(): OrderCheck {
    return new OrderCheck(this.source.name, this.request.onUnsorted);
  }

  private isGzip(firstBytes: Uint8Array): boolean {
    return this.source.gunzip !== undefined && compressionOf(firstBytes) === 'gzip';
  }

  /** Deflating hardly ever makes data longer, so a file this large need not be read to tell. */
  private requireRoomForGzip(compressedSize: number): void {
    if (compressedSize > 2 * this.request.maxInflatedBytes + 2 ** 20) throw this.tooLargeError();
  }

  private tooLargeError(): RangeError {
    return new RangeError(
      `${this.source.name} inflates to more than ${this.request.maxInflatedBytes} bytes. ` +
        'Raise maxInflatedBytes, or unpack it first.',
    );
  }
}
