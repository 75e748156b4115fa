import { CachedReader } from './cached-reader';
import { CheckedReader } from './checked-reader';
import { compressedError, compressionOf } from './compression';
import { type Detected, detectEncoding, isEnding, SAMPLE_SIZES } from './detect-encoding';
import { LineDecoder } from './line-decoder';
import type { LinesRequest } from './options';
import { Seeker } from './seeker';
import { SpanSplitter, type Splitter } from './splitter';
import { Stream } from './stream';
import { StreamSplitter } from './stream-splitter';
import { type ByteSupply, inMemory, readAt, type Reading, type Seekable } from './supply';

/** Opens a supply, and works out from its first bytes how to cut it into lines. */
export class Opener {
  readonly reader: CheckedReader;

  constructor(
    private readonly supply: ByteSupply,
    private readonly request: LinesRequest,
  ) {
    this.reader = new CheckedReader(supply, request.blockSize);
  }

  *open(): Reading<Splitter> {
    const size = yield* this.supply.open();
    if (size === undefined) return yield* this.openStream();
    const sample = yield* sampleOf(this.reader, size, SAMPLE_SIZES[0]);
    if (!this.isGzip(sample)) return yield* this.openSeekable(this.reader, size, sample);
    this.requireRoomForGzip(size);
    return yield* this.openGzip(yield* readAt(this.reader, 0, size));
  }

  private *openSeekable(
    source: Seekable,
    size: number,
    firstSample: Uint8Array,
  ): Reading<Splitter> {
    const { request } = this;
    let detected = this.detect(firstSample);
    let sampled = firstSample.length;
    for (const length of SAMPLE_SIZES.slice(1)) {
      if (!detected.isInDoubt || sampled === size) break;
      const sample = yield* sampleOf(source, size, length);
      detected = this.detect(sample);
      sampled = sample.length;
    }
    const decoder = new LineDecoder(this.supply.name, detected.encoding, request);
    const seeker = new Seeker(new CachedReader(source, size, request.blockSize), decoder);
    const span = yield* seeker.narrow({ low: detected.markLength, high: size }, request);
    return new SpanSplitter(source, span, decoder, request.blockSize, request.offsets);
  }

  /** It looks no further than the first line, which a writer that pauses has a right to see read. */
  private *openStream(): Reading<Splitter> {
    const { request, supply } = this;
    const stream = new Stream(supply, request.blockSize);
    const { unread } = stream;
    const longestSample = SAMPLE_SIZES[SAMPLE_SIZES.length - 1];
    while (!stream.hasEnded && unread.length < longestSample && !unread.bytes.some(isEnding)) {
      yield* stream.readMore(longestSample);
    }
    if (this.isGzip(unread.bytes)) {
      while (!stream.hasEnded) {
        this.requireRoomForGzip(unread.length);
        yield* stream.readMore();
      }
      return yield* this.openGzip(unread.bytes);
    }
    const { encoding, markLength } = this.detect(unread.bytes.subarray(0, longestSample));
    unread.takeFirst(markLength);
    return new StreamSplitter(stream, new LineDecoder(supply.name, encoding, request), request);
  }

  private *openGzip(compressed: Uint8Array): Reading<Splitter> {
    const { supply, request } = this;
    if (!supply.gunzip) throw compressedError(supply.name, 'gzip');
    const bytes = yield* supply.gunzip(compressed, request.maxInflatedBytes);
    if (!bytes) throw this.tooLargeError();
    return yield* this.openSeekable(
      inMemory(bytes),
      bytes.length,
      bytes.subarray(0, SAMPLE_SIZES[0]),
    );
  }

  private isGzip(sample: Uint8Array): boolean {
    return this.supply.gunzip !== undefined && compressionOf(sample) === 'gzip';
  }

  private detect(sample: Uint8Array): Detected {
    const { supply, request } = this;
    const compression = compressionOf(sample);
    if (compression) throw compressedError(supply.name, compression);
    return detectEncoding(supply.name, sample, request.encoding, request.Decoder);
  }

  /** Deflating hardly ever makes data longer, so a file this large need not be read to tell. */
  private requireRoomForGzip(compressedSize: number): void {
    if (compressedSize > 2 * this.request.maxInflatedBytes + 2 ** 20) throw this.tooLargeError();
  }

  private tooLargeError(): RangeError {
    return new RangeError(
      `${this.supply.name} inflates to more than ${this.request.maxInflatedBytes} bytes. ` +
        'Raise maxInflatedBytes, or unpack it first.',
    );
  }
}

function sampleOf(source: Seekable, size: number, length: number): Reading<Uint8Array> {
  return readAt(source, 0, Math.min(length, size));
}
