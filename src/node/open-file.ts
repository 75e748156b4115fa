import type { FollowedFile } from '../lines/follow/followed-path';
import type { Io } from '../lines/io/byte-source';
import { codeOf, type Descriptor } from './descriptor';
import { NON_BLOCKING } from './system-calls';

/** How much the first pull may read with the thread blocked. */
const BLOCKING_BYTES = 65_536;

/** A followed file. FUSE and NFS mounts may refuse every call on one that has left its path. */
export class OpenFile implements FollowedFile {
  /** At the first pull, a file that has gone is an error, as a missing one is. */
  mayBeGone = true;
  private isGone = false;
  private bytesAsked = 0;

  constructor(
    private readonly descriptor: Descriptor,
    private readonly identity: string,
    readonly close: () => Io,
  ) {}

  /** No other file can get the inode of an open one, unless that has gone. */
  hasIdentity(identity: string): boolean {
    return !this.isGone && identity === this.identity;
  }

  *read(into: Uint8Array, position: number): Io<number> {
    if (this.isGone) return 0;
    this.bytesAsked += into.length;
    if (this.bytesAsked > BLOCKING_BYTES) this.descriptor.system = NON_BLOCKING;
    const count = yield* this.unlessGone(this.descriptor.read(into, position));
    this.isGone = count === undefined;
    return count ?? 0;
  }

  *claimedSize(): Io<number> {
    const stats = yield* this.unlessGone(this.descriptor.stat());
    return stats?.size ?? 0;
  }

  *sizeAndTime(): Io<string> {
    const stats = yield* this.unlessGone(this.descriptor.stat());
    return stats ? `${stats.size} ${stats.mtimeMs}` : '';
  }

  private *unlessGone<T>(call: Io<T>): Io<T | undefined> {
    try {
      return yield* call;
    } catch (error) {
      if (this.mayBeGone && meansGone(error)) return undefined;
      throw error;
    }
  }
}

export function meansGone(error: unknown): boolean {
  return codeOf(error) === 'ENOENT' || codeOf(error) === 'ESTALE';
}
