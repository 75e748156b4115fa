import { Buffer } from '../../core/buffer';
import type { Done, Input } from '../../core/cursor';
import type { End } from '../../core/ends';
import type { Size } from '../../core/size';

/**
 * Holds items back until it is clear whether they are in a slice. It is handed its items and pulls
 * none itself, so the sync and async sides share it.
 */
export abstract class Valve<T> {
  readonly held = new Buffer<T>();
  /** Whether it wants more of the input. */
  isFilling = true;

  constructor(
    /** The end of the input to read. */
    readonly side: End,
    protected readonly count: number,
  ) {}

  /** Refuses, before a pull, an input that `size` shows it cannot handle. */
  abstract admit(input: Input): void;

  /** Takes in the answer to a pull. Gives an item that can now be let through, or else `DONE`. */
  abstract accept(item: T | Done): T | Done;

  /** Gives the items that can be let through once the filling is over. */
  abstract drain(end: End): T | Done;

  abstract size(input: Input): Size;
}
