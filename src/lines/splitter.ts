import type { End } from '../core/ends';
import type { Batch } from './batch';
import type { Io } from './io/byte-source';

/** Cuts bytes into batches of lines. */
export interface Splitter {
  /** Whether every line has been given out. */
  readonly isExhausted: boolean;
  /** The batch may be empty. */
  next(end: End): Io<Batch>;
}

/** Makes a batch of the whole lines that are found at `position` in the file. */
export type Decode = (bytes: Uint8Array, position: number) => Batch;
