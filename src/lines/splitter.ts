import type { End } from '../core/ends';
import type { Batch } from './batch';
import type { Io } from './io/byte-source';

/** Cuts bytes into batches of lines. */
export interface Splitter {
  /** Whether every line has been given out. */
  readonly isExhausted: boolean;
  /** The batch may be empty. */
  next(end: End): Io<Batch>;
  /** Leaves unread the lines that start at `offset`, which is a line's start, or after it. */
  skipBackTo?(offset: number): void;
}

/** Makes a batch of the whole lines that are found at `position` in the file. */
export type Decode = (bytes: Uint8Array, position: number) => Batch;
