import type { Aborted } from './async/interruptions';
import type { End } from './ends';
import type { FusionStage } from './fusion-stage';
import type { Size } from './size';

export const DONE = Symbol('done');
export type Done = typeof DONE;

export const WAIT = Symbol('wait');
export type Wait = typeof WAIT;

export type Pulled<T> = T | Done | Wait;

/** Whether a pull gave something other than an item. A helper usually hands that straight on. */
export function isDoneOrWait(pulled: unknown): pulled is Done | Wait {
  return pulled === DONE || pulled === WAIT;
}

/** A promise if closing takes time, which only an async cursor's does. */
export type Closing = Promise<unknown> | void;

export type Callback<T, R = unknown> = (item: T, index: number) => R;

/**
 * A sequence being consumed from its two ends. The table ensures that a cursor is only pulled at
 * an end it has, so cursors do not check.
 *
 * Finishing: a cursor that has given `DONE`, thrown from a pull or been closed is *finished*. It has
 * released what it held, every later pull gives `DONE`, and closing it does nothing. So no caller
 * tracks whether its input is still open.
 *
 * Waiting: an async cursor may answer `WAIT`. The caller keeps its place and answers `WAIT` too.
 * The caller later gets the same call again, and must repeat its own. Until a call is answered, the
 * cursor's size stays the same.
 *
 * Stopping: an async cursor that was ended by a failure or an abort throws in place of giving
 * `DONE`, and has no size. So no helper takes that for the end of the data.
 */
export interface Cursor<T> {
  readonly isAsync: boolean;
  /** How many cursors a pull may pass through, down to a source or a stack guard. */
  readonly depth: number;
  /**
   * Whether `skip` is O(1) and runs no callback. Such a cursor works at both ends once its size is
   * finite, whatever the table says of it.
   */
  readonly isSeekable: boolean;
  pull(end: End): Pulled<T>;
  /** Discards up to `count` items at `end`. */
  skip(end: End, count: number): Wait | void;
  /** Seekable only: discards at `end` until `count` items are left. It needs no known size. */
  skipAllBut(end: End, count: number): Wait | void;
  size(): Size;
  /** The cursors that closing this one would close. */
  inputs(): Inputs;
  close(): Closing;
}

/**
 * Only four classes implement this: `Positions`, `Mapped`, `Filtered` and `Stepper`. V8 inlines a
 * call that sees at most four, so all else is written as `Steps`.
 */
export interface SyncCursor<T> extends Cursor<T> {
  readonly isAsync: false;
  pull(end: End): T | Done;
  skip(end: End, count: number): void;
  skipAllBut(end: End, count: number): void;
  close(): void;
  /** What fusion may do in place of pulling at `end`. */
  fusionStage(end: End): FusionStage;
  /** A guess at how many items its source would give, or 0. It decides only whether to fuse. */
  estimatedLength(): number;
}

export function isSync<T>(cursor: Cursor<T>): cursor is SyncCursor<T> {
  return !cursor.isAsync;
}

/** Only a sync cursor is asked, and all that is under one is sync. */
export function estimatedLengthOf(cursor: Cursor<unknown>): number {
  return (cursor as SyncCursor<unknown>).estimatedLength();
}

/**
 * What a helper or source does, written once for sync and async. A stepper makes a cursor of it: it
 * lets in one call at a time, closes once, and then lets go of the steps and all they hold.
 */
export interface Steps<T> {
  readonly isSeekable?: boolean;
  readonly pull: (end: End) => Pulled<T>;
  /** By default, so many pulls. */
  skip?(end: End, count: number): Wait | void;
  /** By default, a `skip` that is worked out from the size. */
  skipAllBut?(end: End, count: number): Wait | void;
  /** By default, unknown. It must count the items that a wait has left half way through. */
  size?(): Size;
  /** The cursors to close with this one, in order. By default, the input that it was made from. */
  inputs?(): Inputs;
  /** By default, closes the inputs. */
  close?(): Closing;
  /** Async only: gives up what it is waiting for. Its inputs are stopped next, and `close` is called. */
  stop?(cause: Aborted | undefined): void;
  /** Async only: forgets the call that is under way, if that can be done with nothing lost. */
  withdraw?(): void;
  /** Async only: whether it holds something open that an abort must close, even between pulls. */
  readonly stopsWhileIdle?: boolean;
  /** By default, fusion calls `pull`. */
  fusionStage?(end: End): FusionStage | undefined;
  /** By default, that of the input that it was made from, or else its size. */
  estimatedLength?(): number;
  /** The result with which a wrapped iterator said that it was done. It outlives the steps. */
  readonly lastResult?: { readonly value?: unknown } | undefined;
}

export type Inputs = readonly (Cursor<unknown> | undefined)[];
