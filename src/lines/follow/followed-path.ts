import type { Closing } from '../../core/cursor';
import type { ByteSource, ChangingFile, Io } from '../io/byte-source';

/**
 * An open file. On most file systems it stays readable after it has been renamed or deleted. Where
 * it does not, it then reads as empty. Only reads are trusted, as `stat` may answer from a cache.
 */
export interface FollowedFile extends ChangingFile {
  claimedSize(): Io<number>;
  /** Its size and the time of its last write, which nearly every write changes. */
  sizeAndTime(): Io<string>;
  close(): Io<unknown>;
}

/** All that following needs from the file system. */
export interface FollowedPath extends Pick<ByteSource, 'name' | 'indexOf'> {
  /**
   * Opens the file and starts `inspect` with no wait, so that both see the file as of the first pull.
   * Only a block's worth of reads is made that way. It gives `undefined` for a file that is missing,
   * if that is allowed.
   */
  openAtOnce<R>(inspect: (file: FollowedFile) => Io<R>, mayBeMissing: boolean): Io<R | undefined>;
  /** The file that is at the path now, if any. While one is open, it is given as the same object. */
  currentFile(): Io<FollowedFile | undefined>;
  beginPoll(): void;
  /** Pauses once or more, until something that was asked since `beginPoll` may get another answer. */
  waitForChange(nextPause: () => number): Io;
  /** Closes every file, and ends a wait. */
  close(): Closing;
}
