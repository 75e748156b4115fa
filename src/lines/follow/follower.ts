import type { Closing } from '../../core/cursor';
import { BACK, FRONT } from '../../core/ends';
import { CR } from '../../sources/text/lines';
import type { Batch } from '../batch';
import { fixedSize } from '../io/block-reader';
import { CheckedReader } from '../io/checked-reader';
import { isEnding } from '../encoding/detect-encoding';
import {
  decodeMatching,
  firstBytesOf,
  type Format,
  FormatDetector,
  readFirstLine,
} from '../format';
import { LineFinder } from '../line-finder';
import type { LineSource } from '../line-producer';
import { DEFAULT_BLOCK_SIZE, type LinesRequest } from '../options';
import { SpanSplitter } from '../span-splitter';
import type { Splitter } from '../splitter';
import { Stream } from '../io/stream';
import { StreamSplitter } from '../stream-splitter';
import { readAt, type Io, type Seekable, type Span } from '../io/byte-source';
import { Fingerprint } from './fingerprint';
import type { FollowedPath } from './followed-path';
import { GrowingFile } from './growing-file';

export interface FollowRequest extends LinesRequest {
  /** How many of the lines that are there already to begin with. If `undefined`, `start` decides. */
  readonly last: number | undefined;
  readonly interval: number;
}

/** The lines of each file that comes to a path, one file after another. Each is split as a pipe is. */
export class Follower implements LineSource {
  readonly mayBlock = false;
  private readonly detector: FormatDetector;
  private readonly blockSize: number;

  constructor(
    private readonly path: FollowedPath,
    private readonly request: FollowRequest,
  ) {
    this.detector = new FormatDetector(path, request);
    this.blockSize = request.blockSize ?? DEFAULT_BLOCK_SIZE;
  }

  *open(): Io<Splitter> {
    const { path, request } = this;
    const [bytes, size] = yield* path.openAtOnce(function* (file) {
      const size = yield* file.size();
      const fingerprint = yield* Fingerprint.of(file, size);
      return [new GrowingFile(path, request.interval, file, fingerprint), size] as const;
    });
    this.detector.refuseCompressed(bytes.fingerprint.firstBytes);

    let splitter = yield* this.splitFirstFile(bytes, size);
    const splitNextFile = (): Io<Splitter> => this.splitFromTop(bytes, 0);
    return {
      isExhausted: false,
      *next(): Io<Batch> {
        if (splitter.isExhausted) {
          yield* bytes.moveOn();
          splitter = yield* splitNextFile();
        }
        return yield* splitter.next(FRONT);
      },
    };
  }

  close(): Closing {
    return this.path.close();
  }

  private *splitFirstFile(bytes: GrowingFile, size: number): Io<Splitter> {
    const start = Math.min(this.request.start, size);
    try {
      const splitter = yield* this.splitFromMiddle(bytes, size, start);
      if (splitter) return splitter;
    } catch (error) {
      // If it has been truncated since the first pull, the next read finds that out too.
      if (yield* bytes.fingerprint.matches(bytes.file)) throw error;
    }
    return yield* this.splitFromTop(bytes, start);
  }

  /** `undefined` if the first line is wanted, which may be too short yet to show the encoding. */
  private *splitFromMiddle(
    bytes: GrowingFile,
    size: number,
    start: number,
  ): Io<Splitter | undefined> {
    const { last } = this.request;
    const { firstBytes } = bytes.fingerprint;
    if (size === firstBytes.length && !firstBytes.some(isEnding)) return undefined;
    const source = new CheckedReader(
      { ...bytes.file, name: bytes.name, mayChange: false },
      this.blockSize,
    );
    const format = yield* this.detector.ofSeekable(source, size, yield* firstBytesOf(source, size));
    const { decoder, markLength } = format;
    const { endings } = decoder;
    const finder = new LineFinder(source, endings);
    const high = yield* finder.pastLastEnding({
      low: markLength,
      high: last === undefined ? start : size,
    });
    const position = last
      ? yield* this.startOfLast(last, source, { low: markLength, high }, format)
      : high;
    if (position === markLength) return undefined;

    const before = yield* readAt(source, position - endings.unitBytes, endings.unitBytes);
    bytes.position = position;
    const stream = new Stream(bytes, this.blockSize, position);
    const splitter = this.split(stream, format, start > position ? start : 0);
    splitter.awaitsLF = endings.unitAt(before, 0) === CR;
    return splitter;
  }

  /** Where the last `count` wanted lines of `span` start. None is held: they are read again. */
  private *startOfLast(count: number, source: Seekable, span: Span, format: Format): Io<number> {
    const splitter = new SpanSplitter(source, span, format.decoder, {
      sizes: fixedSize(this.blockSize),
      decode: (bytes, position) => decodeMatching(format, bytes, position, true),
      passesLongLines: false,
    });
    let start = span.high;
    for (let wanted = count; wanted > 0 && !splitter.isExhausted;) {
      const { starts } = yield* splitter.next(BACK);
      start = starts[Math.max(starts.length - wanted, 0)] ?? start;
      wanted -= starts.length;
    }
    return start;
  }

  private *splitFromTop(bytes: GrowingFile, start: number): Io<Splitter> {
    const stream = new Stream(bytes, this.blockSize);
    yield* readFirstLine(stream);
    return this.split(stream, this.detector.ofStream(stream), start);
  }

  private split(stream: Stream, format: Format, start: number): StreamSplitter {
    return new StreamSplitter(stream, format, { ...this.request, start });
  }
}
