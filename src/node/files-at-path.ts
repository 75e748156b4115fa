import fs from 'node:fs';
import type { Closing } from '../core/cursor';
import type { FollowedFile, FollowedPath } from '../lines/follow/followed-path';
import { awaited, type Io } from '../lines/io/byte-source';
import { Descriptor, meansMissing } from './descriptor';
import { searchBytes } from './file-source';
import { meansGone, OpenFile } from './open-file';
import { PathWatch } from './path-watch';
import { BLOCKING, NON_BLOCKING } from './system-calls';

/** Without O_NONBLOCK, opening a named pipe would wait for a writer. Windows has no such flag. */
const FLAGS = fs.constants.O_RDONLY | (fs.constants.O_NONBLOCK ?? 0);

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
    if (!file) return undefined;
    file.mayBeGone = false;
    const result = yield* inspect(file);
    file.mayBeGone = true;
    descriptor.system = NON_BLOCKING;
    return result;
  }

  /** `stat` can describe a file otherwise than `fstat` does, so only a descriptor shows one to be new. */
  *currentFile(): Io<FollowedFile | undefined> {
    try {
      const stats = yield* unlessMissing(awaited(NON_BLOCKING.identify(this.path)));
      this.watch.noteFileAtPath(stats);
      if (!stats) return undefined;
      const known = this.find(identityOf(stats));
      return known ?? (yield* unlessMissing(this.open(new Descriptor(NON_BLOCKING))));
    } catch (error) {
      this.watch.noteOtherCall();
      throw error;
    }
  }

  beginPoll(): void {
    this.watch.beginPoll();
  }

  waitForChange(nextPause: () => number): Io {
    return awaited(this.watch.waitForChange(nextPause));
  }

  close(): Closing {
    this.watch.close();
    return Promise.all([...this.files.keys()].map(closeEvenIfGone));
  }

  private find(identity: string): OpenFile | undefined {
    return [...this.files.values()].find((file) => file?.hasIdentity(identity));
  }

  /** If the file turns out to be open already, it gives that one. */
  private *open(descriptor: Descriptor): Io<OpenFile> {
    const { files } = this;
    const close = function* (): Io {
      yield* awaited(closeEvenIfGone(descriptor));
      files.delete(descriptor);
    };
    this.watch.noteOtherCall();
    files.set(descriptor, undefined);
    try {
      yield* descriptor.open(this.path, FLAGS);
      const identity = this.identityOfRegular(yield* descriptor.identify());
      const known = this.find(identity);
      if (known) return known;
      const file = new OpenFile(descriptor, identity, this.watch, close);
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

async function closeEvenIfGone(descriptor: Descriptor): Promise<void> {
  try {
    await descriptor.close();
  } catch (error) {
    if (!meansGone(error)) throw error;
  }
}

function* unlessMissing<T>(io: Io<T>): Io<T | undefined> {
  try {
    return yield* io;
  } catch (error) {
    if (meansMissing(error)) return undefined;
    throw error;
  }
}

function identityOf({ dev, ino }: fs.BigIntStats): string {
  return `${dev}:${ino}`;
}
