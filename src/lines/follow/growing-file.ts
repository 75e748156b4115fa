import type { Io } from '../io/byte-source';
import { Fingerprint } from './fingerprint';
import type { FollowedFile, FollowedPath } from './followed-path';

/**
 * The bytes at a path, read as a pipe is: a read waits until there are some. It gives 0 when the
 * file has been truncated or replaced, and `moveOn` then starts on what has taken its place.
 */
export class GrowingFile {
  position = 0;
  wasTruncated = false;
  /** Files that have come to the path since, oldest first. They are held in case they move too. */
  private readonly successors: FollowedFile[] = [];

  constructor(
    private readonly path: FollowedPath,
    private readonly interval: number,
    public file: FollowedFile,
    public fingerprint: Fingerprint,
  ) {}

  get name(): string {
    return this.path.name;
  }

  *read(into: Uint8Array): Io<number> {
    // A busy file is checked sooner, as a truncation loses whatever has not been read by then.
    for (let pause = 1; ; pause = Math.min(2 * pause, Math.max(this.interval, 1))) {
      // Before the read, so that the read sees all that was written to the old file until then.
      const isReplaced = yield* this.hasSuccessor();
      const got = yield* this.file.read(into, this.position);
      // After the read, so that a truncation cannot slip in between the two.
      this.wasTruncated = !(yield* this.fingerprint.matches(this.file));
      if (this.wasTruncated) return 0;
      this.fingerprint.extend(into.subarray(0, got), this.position);
      this.position += got;
      if (got > 0 || isReplaced) return got;
      yield* this.path.sleep(pause);
    }
  }

  *moveOn(): Io {
    if (!this.wasTruncated) {
      yield* this.file.close();
      this.file = this.successors.shift() as FollowedFile;
    }
    this.position = 0;
    this.wasTruncated = false;
    this.fingerprint = new Fingerprint();
  }

  /** Whether a newer file has content. Until one does, the writer may still be using the old one. */
  private *hasSuccessor(): Io<boolean> {
    const { successors } = this;
    const newcomer = yield* this.path.openIfNew();
    const latest = successors.at(-1);
    if (newcomer && latest && (yield* latest.size()) === 0) {
      successors.pop();
      yield* latest.close();
    }
    if (newcomer) successors.push(newcomer);
    return successors.length > 1 || (successors.length === 1 && (yield* successors[0].size()) > 0);
  }
}
