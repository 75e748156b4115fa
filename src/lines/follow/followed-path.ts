import type { Closing } from '../../core/cursor';
import type { ByteSource, Io } from '../io/byte-source';

/** An open file. It stays readable after it has been renamed or deleted. */
export interface FollowedFile {
  read(into: Uint8Array, position: number): Io<number>;
  size(): Io<number>;
  close(): Io<unknown>;
}

/** All that following needs from the file system. */
export interface FollowedPath extends Pick<ByteSource, 'name' | 'indexOf'> {
  /** Opens the file and runs `inspect` with no wait, so that both happen within the first pull. */
  openAtOnce<R>(inspect: (file: FollowedFile) => Io<R>): Io<R>;
  /** Opens the file that is at the path now, unless there is none or it is open already. */
  openIfNew(): Io<FollowedFile | undefined>;
  sleep(milliseconds: number): Io<unknown>;
  /** Closes every file, and ends a sleep. */
  close(): Closing;
}
