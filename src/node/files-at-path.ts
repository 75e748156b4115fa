import fs from 'node:fs';
import type { Closing } from '../core/cursor';
import type { FollowedFile, FollowedPath } from '../lines/follow/followed-path';
import { awaited, type Io } from '../lines/io/byte-source';
import { codeOf, Descriptor } from './descriptor';
import { searchBytes } from './file-source';
import { PathWatch } from './path-watch';
import { BLOCKING, NON_BLOCKING } from './system-calls';

/** Without O_NONBLOCK, opening a named pipe would wait for a writer. Windows has no such flag. */
const FLAGS = fs.constants.O_RDONLY | (fs.constants.O_NONBLOCK ?? 0);

/** How much the first pull may read with the thread blocked. */
const BLOCKING_BYTES = 65_536;

interface OpenFile extends FollowedFile {
  /** What tells it from other files. While it is open, no other can get its inode. */
  readonly identity: string;
}

/** The files that come and go at one path. */
export class FilesAtPath implements FollowedPath {
  readonly indexOf = searchBytes;
  /** A descriptor is listed before it opens, so that closing in the middle of that finds it. */
  private readonly files = new Map<Descriptor, OpenFile | undefined>();
  private readonly watch: PathWatch;

  constructor(
    readonly name: string,
    private readonly path: fs.PathLike,
  ) {
    this.watch = new PathWatch(path);
  }

  *openAtOnce<R>(inspect: (file: FollowedFile) => Io<R>, mayBeMissing: boolean): Io<R | undefined> {
    const descriptor = new Descriptor(BLOCKING);
    const opening = this.open(descriptor);
    const file = yield* mayBeMissing ? unlessMissing(opening) : opening;
    const result = file && (yield* inspect(file));
    descriptor.system = NON_BLOCKING;
    return result;
  }

  currentFile(): Io<FollowedFile | undefined> {
    return unlessMissing(this.findOrOpen());
  }

  sleep(milliseconds: number): Io<unknown> {
    return awaited(this.watch.sleep(milliseconds));
  }

  waitForChange(nextPause: () => number): Io<unknown> {
    return awaited(this.watch.waitForChange(nextPause));
  }

  close(): Closing {
    this.watch.close();
    return Promise.all([...this.files.keys()].map(async (descriptor) => descriptor.close()));
  }

  /** `stat` can describe a file otherwise than `fstat` does, so only a descriptor shows one to be new. */
  private *findOrOpen(): Io<OpenFile> {
    const identity = identityOf(yield* awaited(NON_BLOCKING.identify(this.path)));
    return this.find(identity) ?? (yield* this.open(new Descriptor(NON_BLOCKING)));
  }

  private find(identity: string): OpenFile | undefined {
    return [...this.files.values()].find((file) => file?.identity === identity);
  }

  /** If the file turns out to be open already, it gives that one. */
  private *open(descriptor: Descriptor): Io<OpenFile> {
    const { files } = this;
    const close = function* (): Io {
      yield* awaited(descriptor.close());
      files.delete(descriptor);
    };
    files.set(descriptor, undefined);
    try {
      yield* descriptor.open(this.path, FLAGS);
      const identity = this.identityOfRegular(yield* descriptor.identify());
      const known = this.find(identity);
      if (known) return known;
      let bytesAsked = 0;
      const file: OpenFile = {
        identity,
        read(into, position) {
          bytesAsked += into.length;
          if (bytesAsked > BLOCKING_BYTES) descriptor.system = NON_BLOCKING;
          return descriptor.read(into, position);
        },
        *size() {
          return (yield* descriptor.stat()).size;
        },
        *stamp() {
          const { size, mtimeMs } = yield* descriptor.stat();
          return `${size} ${mtimeMs}`;
        },
        close,
      };
      files.set(descriptor, file);
      return file;
    } finally {
      if (!files.get(descriptor)) yield* close();
    }
  }

  private identityOfRegular(stats: fs.BigIntStats): string {
    if (stats.isFile()) return identityOf(stats);
    throw new Error(
      `${this.name} is not a regular file, so it cannot be followed. ` +
        'For a pipe, use fileLinesAsync(), which gives each line as it comes.',
    );
  }
}

function* unlessMissing<T>(io: Io<T>): Io<T | undefined> {
  try {
    return yield* io;
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

function identityOf({ dev, ino }: fs.BigIntStats): string {
  return `${dev}:${ino}`;
}
