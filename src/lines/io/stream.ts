import { ByteDeque } from './byte-deque';
import type { ByteSource, Io } from './byte-source';

/** A source that can only be read in order, and the bytes of it that have yet to be used. */
export class Stream {
  readonly unread = new ByteDeque();
  hasEnded = false;
  /** Where in the file the next read starts. */
  private received = 0;

  constructor(
    private readonly source: ByteSource,
    private readonly blockSize: number,
  ) {}

  get name(): string {
    return this.source.name;
  }

  /** Where in the file the unread bytes start. */
  get position(): number {
    return this.received - this.unread.length;
  }

  /** Makes one read, which gives whatever has arrived. */
  *readMore(count = this.blockSize): Io {
    const got = yield* this.source.read(this.unread.append(count), null);
    this.unread.takeLast(count - got);
    this.received += got;
    this.hasEnded = got === 0;
  }
}
