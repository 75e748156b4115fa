import { collect } from '../core/limit';
import { DONE, type Done } from '../core/cursor';
import { BACK, type End, FRONT, opposite } from '../core/ends';
import { fromArray } from '../sources/positions';
import { Blocks, type FileStats, type Reading } from './blocks';
import { Codec } from './codec';
import { detectEncoding, SAMPLE_BYTES, startsWithPlainLine } from './encoding';
import { type Line, LineDecoder } from './line-decoder';
import type { FileRequest } from './options';

/** Beside its line, a window can hold this much of an ending and of a split code unit. */
const SLACK_BYTES = 6;

/** Cuts a file into lines from both ends. It does no I/O: it asks its driver for each read. */
export class Splitter {
  /** The lines already decoded at each end. */
  private readonly ready = [fromArray<Line>([]), fromArray<Line>([])];
  private allSplit = false;

  private constructor(
    private readonly file: FileRequest,
    private readonly blocks: Blocks,
    private readonly decoder: LineDecoder,
  ) {}

  static *open(file: FileRequest, stats: FileStats): Reading<Splitter> {
    const blocks = yield* Blocks.open(file.name, stats);
    const { head } = blocks;
    while (!blocks.allRead && head.length < SAMPLE_BYTES && !startsWithPlainLine(head.bytes)) {
      yield* blocks.read(FRONT, Math.min(file.blockSize, SAMPLE_BYTES - head.length));
    }
    const { encoding, markLength } = detectEncoding(file.name, head.bytes, file.encoding);
    head.takeFirst(markLength);
    return new Splitter(file, blocks, new LineDecoder(new Codec(encoding), file));
  }

  get isExhausted(): boolean {
    const { blocks, ready } = this;
    const unsplit = blocks.head.length + blocks.tail.length;
    return ready[FRONT].size() + ready[BACK].size() + unsplit === 0 && blocks.allRead;
  }

  /** Whether `refill` has to run before `take`. */
  needsRefill(end: End): boolean {
    return this.ready[end].size() === 0 && !this.allSplit;
  }

  take(end: End): string | Done {
    let line = this.ready[end].pull(end);
    if (line === DONE) line = this.ready[opposite(end)].pull(end);
    if (typeof line === 'function') throw line();
    return line;
  }

  *refill(end: End): Reading {
    const canReach = end === FRONT || this.blocks.isSeekable;
    this.ready[end] = fromArray(yield* canReach ? this.nextLines(end) : this.allLines());
  }

  private *allLines(): Reading<Line[]> {
    const lines: Line[] = [];
    while (!this.allSplit) for (const line of yield* this.nextLines(FRONT)) collect(lines, line);
    return lines;
  }

  /** Reads until the window at `end` holds at least one whole line, and takes all it holds. */
  private *nextLines(end: End): Reading<Line[]> {
    const { blocks, decoder, file } = this;
    const window = end === FRONT ? blocks.head : blocks.tail;
    for (let scanned = 0; !blocks.allRead;) {
      const lines = end === FRONT ? this.cutHead(scanned) : this.cutTail(scanned);
      if (lines) return lines;
      if (window.length > file.maxLineBytes + SLACK_BYTES) throw decoder.tooLongError();
      scanned = window.length;
      yield* blocks.read(end, file.blockSize);
    }
    this.allSplit = true;
    const { head, tail } = blocks;
    const position = blocks.low - head.length;
    head.append(tail.length).set(tail.takeFirst(tail.length));
    return decoder.decode(head.takeFirst(head.length), position);
  }

  /** The whole lines in the head, whose first `scanned` bytes are known to hold no line start. */
  private cutHead(scanned: number): Line[] | undefined {
    const { head, low } = this.blocks;
    const { bytes } = head;
    const { unitBytes } = this.decoder.codec;
    const earliest = Math.max(unitBytes, scanned - unitBytes);
    for (let cut = bytes.length - (bytes.length % unitBytes); cut >= earliest; cut -= unitBytes) {
      if (this.decoder.startsLine(bytes, cut)) {
        return this.decoder.decode(head.takeFirst(cut), low - bytes.length);
      }
    }
    return undefined;
  }

  /** The whole lines in the tail, whose last `scanned` bytes are known to hold no line start. */
  private cutTail(scanned: number): Line[] | undefined {
    const { tail, high } = this.blocks;
    const { bytes } = tail;
    const { unitBytes } = this.decoder.codec;
    const latest = Math.min(bytes.length - 1, bytes.length - scanned + unitBytes);
    for (let cut = unitBytes + (high % unitBytes); cut <= latest; cut += unitBytes) {
      if (this.decoder.startsLine(bytes, cut)) {
        return this.decoder.decode(tail.takeLast(bytes.length - cut), high + cut);
      }
    }
    return undefined;
  }
}
