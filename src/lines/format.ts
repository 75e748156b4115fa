import type { Batch } from './batch';
import { compressedError, compressionOf } from './encoding/compression';
import {
  type Detected,
  detectEncoding,
  isEnding,
  LONGEST_SAMPLE,
  SAMPLE_SIZES,
} from './encoding/detect-encoding';
import { LineDecoder } from './line-decoder';
import { Matcher } from './search/matcher';
import type { LinesRequest } from './options';
import type { Stream } from './io/stream';
import { type ByteSource, readAt, type Io, type Seekable } from './io/byte-source';

/** How to make lines of one file's bytes. */
export interface Format {
  readonly decoder: LineDecoder;
  readonly matcher: Matcher | undefined;
  /** The length of its byte-order mark. */
  readonly markLength: number;
}

/** The lines of `bytes` that `matching` keeps, which is all of them if it was not given. */
export function decodeMatching(
  { decoder, matcher }: Format,
  bytes: Uint8Array,
  position: number,
  withOffsets: boolean,
): Batch {
  if (matcher) return matcher.select(bytes, position, withOffsets);
  return decoder.decode(bytes, position, withOffsets);
}

/** Every line of `bytes` with its offsets, for their keys. `matching` is tested as they are taken. */
export function decodeAll(
  { decoder, matcher }: Format,
  bytes: Uint8Array,
  position: number,
): Batch {
  const batch = decoder.decode(bytes, position, true);
  batch.keeps = matcher?.keeps;
  return batch;
}

export function firstBytesOf(source: Seekable, size: number): Io<Uint8Array> {
  return readAt(source, 0, Math.min(SAMPLE_SIZES[0], size));
}

/** Reads only as far as the first line, so that a slow pipe does not block. */
export function* readFirstLine(stream: Stream): Io {
  const { unread } = stream;
  while (!stream.hasEnded && unread.length < LONGEST_SAMPLE && !unread.bytes.some(isEnding)) {
    yield* stream.readMore(LONGEST_SAMPLE);
  }
}

/** Works out the format of a file from its first bytes. */
export class FormatDetector {
  constructor(
    private readonly source: Pick<ByteSource, 'name' | 'indexOf'>,
    private readonly request: LinesRequest,
  ) {}

  /** It reads more than `firstBytes` only if they leave room for doubt. */
  *ofSeekable(source: Seekable, size: number, firstBytes: Uint8Array): Io<Format> {
    let detected = this.detect(firstBytes);
    let sampled = firstBytes.length;
    for (const length of SAMPLE_SIZES.slice(1)) {
      if (!detected.isInDoubt || sampled === size) break;
      sampled = Math.min(length, size);
      detected = this.detect(yield* readAt(source, 0, sampled));
    }
    return this.formatOf(detected);
  }

  /** `encoding` holds unless the sample starts with a byte-order mark. */
  ofSample(sample: Uint8Array, encoding?: string): Format {
    return this.formatOf(this.detect(sample.subarray(0, LONGEST_SAMPLE), encoding));
  }

  refuseCompressed(firstBytes: Uint8Array): void {
    const compression = compressionOf(firstBytes);
    if (compression) throw compressedError(this.source.name, compression);
  }

  private detect(sample: Uint8Array, encoding = this.request.encoding): Detected {
    const { source, request } = this;
    this.refuseCompressed(sample);
    return detectEncoding(source.name, sample, encoding, request.Decoder);
  }

  private formatOf({ encoding, markLength }: Detected): Format {
    const { source, request } = this;
    const decoder = new LineDecoder(source.name, encoding, request);
    const { pattern, loadKernel } = request;
    const matcher =
      pattern && new Matcher(pattern, decoder, { loadKernel, indexOf: source.indexOf });
    return { decoder, matcher, markLength };
  }
}
