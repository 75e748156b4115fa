import type { Closing } from '../../core/cursor';
import type { ByteSource, ChangingFile, Io } from '../io/byte-source';

/** An open file. It stays readable after it has been renamed or deleted. */
export interface FollowedFile extends ChangingFile {
  size(): Io<number>;
  close(): Io<unknown>;
}

/** All that following needs from the file system. */
export interface FollowedPath extends Pick<ByteSource, 'name' | 'indexOf'> {
  /**
   * Opens the file and runs `inspect` with no wait, so that both happen within the first pull. It
   * gives `undefined` for a file that is missing, if that is allowed.
   */
  openAtOnce<R>(inspect: (file: FollowedFile) => Io<R>, mayBeMissing: boolean): Io<R | undefined>;
  /** The file that is at the path now, if any. While one is open, it is given as the same object. */
  currentFile(): Io<FollowedFile | undefined>;
  sleep(milliseconds: number): Io<unknown>;
  /** Closes every file, and ends a sleep. */
  close(): Closing;
}
