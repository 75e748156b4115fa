import { readAt, type Io, type Seekable } from './byte-source';

/** Enough for a probe to find a few lines, and small enough to make many of them. */
const FIRST_READ_BYTES = 16_384;
const CHUNKS_KEPT = 4;

interface Chunk {
  readonly start: number;
  readonly bytes: Uint8Array;
}

/** Serves the many small reads of a search from a few larger ones. */
export class CachedReader implements Seekable {
  /** The latest first. */
  private chunks: Chunk[] = [];

  constructor(
    private readonly source: Seekable,
    private readonly size: number,
    private readonly blockSize: number,
  ) {}

  *fill(target: Uint8Array, position: number): Io {
    for (let filled = 0; filled < target.length;) {
      const at = position + filled;
      const chunk =
        this.chunks.find((each) => each.start <= at && at < endOf(each)) ?? (yield* this.load(at));
      const offset = at - chunk.start;
      const piece = chunk.bytes.subarray(offset, offset + target.length - filled);
      target.set(piece, filled);
      filled += piece.length;
    }
  }

  /** A search that reads straight on is in a long line or a long run, so its reads grow. */
  private *load(position: number): Io<Chunk> {
    const latest = this.chunks.at(0);
    const readsOn = latest !== undefined && endOf(latest) === position;
    const length = Math.min(readsOn ? 2 * latest.bytes.length : FIRST_READ_BYTES, this.blockSize);
    const start = readsOn ? position : position - (position % length);
    const bytes = yield* readAt(this.source, start, Math.min(length, this.size - start));
    this.chunks = [{ start, bytes }, ...this.chunks.slice(0, CHUNKS_KEPT - 1)];
    return this.chunks[0];
  }
}

function endOf({ start, bytes }: Chunk): number {
  return start + bytes.length;
}
