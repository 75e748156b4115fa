import fs from 'node:fs';
import type { Closing } from '../core/cursor';
import type { FollowedFile, FollowedPath } from '../lines/follow/followed-path';
import { awaited, type Io } from '../lines/io/byte-source';
import { codeOf, Descriptor } from './descriptor';
import { searchBytes } from './file-source';
import { BLOCKING, NON_BLOCKING } from './system-calls';

/** Without O_NONBLOCK, opening a named pipe would wait for a writer. Windows has no such flag. */
const FLAGS = fs.constants.O_RDONLY | (fs.constants.O_NONBLOCK ?? 0);

/** The files that come and go at one path. */
export class FilesAtPath implements FollowedPath {
  readonly indexOf = searchBytes;
  /** Each open file, and what tells it from others. While it is open, no other can get its inode. */
  private readonly files = new Map<Descriptor, string | undefined>();
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;

  constructor(
    readonly name: string,
    private readonly path: fs.PathLike,
  ) {}

  *openAtOnce<R>(inspect: (file: FollowedFile) => Io<R>): Io<R> {
    const descriptor = new Descriptor(BLOCKING);
    const result = yield* inspect(yield* this.open(descriptor));
    descriptor.system = NON_BLOCKING;
    return result;
  }

  *openIfNew(): Io<FollowedFile | undefined> {
    let stats: fs.BigIntStats | undefined;
    try {
      stats = yield* awaited(NON_BLOCKING.identify(this.path));
      return this.holds(stats) ? undefined : yield* this.open(new Descriptor(NON_BLOCKING));
    } catch (error) {
      const code = codeOf(error);
      // logrotate makes the new file before it gives it to its owner.
      const isBeingMade = code === 'EACCES' && stats?.size === 0n;
      if (code === 'ENOENT' || code === 'ENOTDIR' || isBeingMade) return undefined;
      throw error;
    }
  }

  sleep(milliseconds: number): Io<unknown> {
    return awaited(new Promise((resolve) => (this.timer = setTimeout(resolve, milliseconds))));
  }

  close(): Closing {
    clearTimeout(this.timer);
    return Promise.all([...this.files.keys()].map(async (descriptor) => descriptor.close()));
  }

  private holds(stats: fs.BigIntStats): boolean {
    return [...this.files.values()].includes(identityOf(stats));
  }

  private *open(descriptor: Descriptor): Io<FollowedFile> {
    const { files } = this;
    const close = (): Io<unknown> => {
      files.delete(descriptor);
      return awaited(descriptor.close());
    };
    // Listed first, so that closing in the middle of the opening finds it.
    files.set(descriptor, undefined);
    try {
      yield* descriptor.open(this.path, FLAGS);
    } catch (error) {
      files.delete(descriptor);
      throw error;
    }
    const stats = yield* descriptor.identify();
    if (!stats.isFile()) {
      throw new Error(
        `${this.name} is not a regular file, so it cannot be followed. ` +
          'For a pipe, use fileLinesAsync(), which gives each line as it comes.',
      );
    }
    files.set(descriptor, identityOf(stats));
    return {
      read: (into, position) => descriptor.read(into, position),
      *size() {
        return (yield* descriptor.stat()).size;
      },
      close,
    };
  }
}

function identityOf({ dev, ino }: fs.BigIntStats): string {
  return `${dev}:${ino}`;
}
