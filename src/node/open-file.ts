import type fs from 'node:fs';
import type { FollowedFile } from '../lines/follow/followed-path';
import type { Io } from '../lines/io/byte-source';
import { codeOf, type Descriptor } from './descriptor';
import type { PathWatch } from './path-watch';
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
    private readonly watch: PathWatch,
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
    if (count === undefined) this.isGone = true;
    else this.watch.noteRead(this.descriptor, into, position, count);
    return count ?? 0;
  }

  *claimedSize(): Io<number> {
    const stats = yield* this.stat();
    return stats?.size ?? 0;
  }

  *sizeAndTime(): Io<string> {
    const stats = yield* this.stat();
    return stats ? `${stats.size} ${stats.mtimeMs}` : '';
  }

  /** A poll that needs this has passed over bytes unread, so its reads do not show every change. */
  private stat(): Io<fs.Stats | undefined> {
    this.watch.noteOtherCall();
    return this.unlessGone(this.descriptor.stat());
  }

  private *unlessGone<T>(call: Io<T>): Io<T | undefined> {
    try {
      return yield* call;
    } catch (error) {
      this.watch.noteOtherCall();
      if (this.mayBeGone && meansGone(error)) return undefined;
      throw error;
    }
  }
}

export function meansGone(error: unknown): boolean {
  return codeOf(error) === 'ENOENT' || codeOf(error) === 'ESTALE';
}
