import { LONGEST_MARK, partialMarkLength } from '../encoding/detect-encoding';
import { type Io, readUpTo } from '../io/byte-source';
import type { FollowedFile, FollowedPath } from './followed-path';
import { SparseFile } from './sparse-file';

/** The files that have come to a path, oldest first. Each is held open in case it moves too. */
export class Rotation {
  /** Why the path could not be examined the last time, if it could not. */
  failure: { readonly error: unknown } | undefined = undefined;
  private readonly files: SparseFile[];

  constructor(
    private readonly path: FollowedPath,
    first: SparseFile | undefined,
  ) {
    this.files = first ? [first] : [];
  }

  /** The file to read. */
  get oldest(): SparseFile | undefined {
    return this.files[0];
  }

  /** Opens any new file at the path. Returns whether the oldest one is there. */
  *checkPath(): Io<boolean> {
    const { files } = this;
    const current = yield* this.currentFile();
    if (current && !files.some(({ file }) => file === current)) {
      const latest = files.length > 1 ? files.at(-1) : undefined;
      if (latest && !(yield* hasContent(latest))) yield* this.close(latest);
      files.push(new SparseFile(current));
    }
    return current !== undefined && current === files[0].file;
  }

  /** Whether a newer file has content. Until one does, the writer may still be using the oldest. */
  *hasMovedOn(): Io<boolean> {
    for (const newer of this.files.slice(1)) {
      if (yield* hasContent(newer)) return true;
    }
    return false;
  }

  *close(sparse: SparseFile): Io {
    this.files.splice(this.files.indexOf(sparse), 1);
    yield* sparse.file.close();
  }

  private *currentFile(): Io<FollowedFile | undefined> {
    this.failure = undefined;
    try {
      return yield* this.path.currentFile();
    } catch (error) {
      this.failure = { error };
      return undefined;
    }
  }
}

/** A byte-order mark is no content, as a logger may write one long before its first line. */
function* hasContent(sparse: SparseFile): Io<boolean> {
  if ((yield* sparse.firstWrittenFrom(0)) === undefined) return false;
  const markLength = partialMarkLength(yield* readUpTo(sparse.file, 0, LONGEST_MARK));
  return (yield* sparse.firstWrittenFrom(markLength)) !== undefined;
}
