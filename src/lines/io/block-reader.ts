import { ignore } from '../../core/closing';
import { type End, FRONT } from '../../core/ends';
import type { ByteDeque } from './byte-deque';
import { awaited, type Io, type Seekable, type Span } from './byte-source';

/** How long the reads at one end are. They start at `first`, and grow with what has been read. */
export interface ReadSizes {
  readonly first: number;
  readonly longest: number;
  /** Whether to make the next read while this one is being split. Only an async source can. */
  readonly readsAhead: boolean;
}

const FIRST_READ_BYTES = 65_536;
const LONGEST_ASYNC_BYTES = 2_097_152;

/** A blocking read is fastest while its bytes fit in the processor's cache. */
export const BLOCKING_READS = { first: FIRST_READ_BYTES, longest: 262_144, readsAhead: false };

/** Each async read costs a wait. With these, both ends together hold under 16 MiB. */
export const ASYNC_READS = {
  first: FIRST_READ_BYTES,
  longest: LONGEST_ASYNC_BYTES,
  readsAhead: true,
};

/** A follower reads only while a pull waits for it. */
export const FOLLOWING_READS = {
  first: FIRST_READ_BYTES,
  longest: LONGEST_ASYNC_BYTES,
  readsAhead: false,
};

/** Reads are `growing`, unless the user has asked for a `blockSize`. */
export function readSizes(blockSize: number | undefined, growing: ReadSizes): ReadSizes {
  return blockSize === undefined
    ? growing
    : { first: blockSize, longest: blockSize, readsAhead: false };
}

interface ReadAhead extends Span {
  readonly bytes: Promise<Uint8Array>;
}

/** Reads a span inwards from one end, a block at a time. */
export class BlockReader {
  private total = 0;
  private ahead: ReadAhead | undefined = undefined;
  private aheadBuffer = new Uint8Array(0);

  constructor(
    private readonly source: Seekable,
    private readonly end: End,
    private readonly sizes: ReadSizes,
  ) {}

  /** Adds the next block of `unread` to `buffer`, and returns what is still unread. */
  *read(unread: Span, buffer: ByteDeque): Io<Span> {
    const block = this.nextBlock(unread);
    const { low, high } = block;
    const { ahead, sizes } = this;
    const target = this.end === FRONT ? buffer.append(high - low) : buffer.prepend(high - low);
    // Its buffer is used again, so a read ahead must be over even if it is no longer wanted.
    const bytes = ahead && (yield* awaited(ahead.bytes));
    if (bytes && ahead.low <= low && high <= ahead.high) {
      target.set(bytes.subarray(low - ahead.low, high - ahead.low));
    } else {
      yield* this.source.fill(target, low);
    }
    this.total += high - low;

    const rest = this.end === FRONT ? { ...unread, low: high } : { ...unread, high: low };
    const isLongRun = this.total > 2 * sizes.first && rest.low < rest.high;
    this.ahead = sizes.readsAhead && isLongRun ? this.readAhead(this.nextBlock(rest)) : undefined;
    return rest;
  }

  private nextBlock({ low, high }: Span): Span {
    const { first, longest } = this.sizes;
    const length = Math.min(Math.max(this.total, first), longest, high - low);
    return this.end === FRONT ? { low, high: low + length } : { low: high - length, high };
  }

  private readAhead({ low, high }: Span): ReadAhead {
    if (this.aheadBuffer.length < high - low) this.aheadBuffer = new Uint8Array(high - low);
    const target = this.aheadBuffer.subarray(0, high - low);
    const bytes = inBackground(this.source.fill(target, low)).then(() => target);
    // An error matters only if the reading gets that far.
    bytes.catch(ignore);
    return { low, high, bytes };
  }
}

async function inBackground(io: Io): Promise<void> {
  const resume = (value: unknown): IteratorResult<unknown> => io.next(value);
  const fail = (error: unknown): IteratorResult<unknown> => io.throw(error);
  let step: IteratorResult<unknown> = io.next();
  while (!step.done) step = await Promise.resolve(step.value).then(resume, fail);
}
