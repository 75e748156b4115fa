import type { Capability } from '../capability';
import type { End } from './ends';
import type { Done, Pulled, Wait } from './pulled';
import type { Size } from './size';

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
  readonly mode: Mode;
  /** How many cursors a pull may pass through, down to a source or a stack guard. */
  readonly depth: number;
  /**
   * Whether `skip` is O(1) and runs no callback. Such a cursor works at both ends once its size is
   * finite, whatever the table says of it.
   */
  readonly isSeekable: boolean;
  /** The producer that the cursor runs, if it is made of one. */
  readonly producer?: Producer<T>;
  /** Only a cursor that stands for someone else's iterator has one. */
  finalResult?: FinalResult | undefined;
  /** The source that reading this cursor uses up. */
  origin: Origin;
  /** How many loops are running over this cursor. */
  loops: number;
  pull(end: End): Pulled<T>;
  /** Discards up to `count` items at `end`. */
  skip(end: End, count: number): Wait | void;
  /** Discards at `end` until `count` items are left. The cursor must be seekable, or its size certain. */
  skipAllBut(end: End, count: number): Wait | void;
  size(): Size;
  /** The cursors that closing this one would close. */
  inputs(): Inputs;
  close(): Closing;
}

export type Inputs = readonly (Cursor<unknown> | undefined)[];

/** A source's cursor, and the ends at which it may be pulled. */
export type Opened<C extends Cursor<unknown> = Cursor<unknown>> = readonly [Capability, C];

/**
 * The source of a chain, as `./checks/reuse.ts` sees it. A borrowed view, a branch and a function of
 * several inputs are each a source of their own.
 */
export interface Origin extends Cursor<unknown> {
  /** How many readers are at work on the source. */
  readers: number;
  usage: Usage;
}

/**
 * - `unread`: no reader has started.
 * - `read`: a reader has started, and the source had items.
 * - `empty`: the source had nothing left for a reader, so it cannot be read twice.
 * - `maybe empty`: a reader has started, and the source's next pull will tell which of those holds.
 */
export type Usage = 'unread' | 'read' | 'empty' | 'maybe empty';

/** Keeps the result with which an iterator said that it was done. */
export interface FinalResult {
  result: { readonly value?: unknown } | undefined;
}

/**
 * What a helper or source does, written once for sync and async. The cursor that is made of it lets
 * in one call at a time, closes once, and then lets go of the producer and all that it holds.
 */
export interface Producer<T> {
  readonly isSeekable?: boolean;
  readonly pull: (end: End) => Pulled<T>;
  /** By default, so many pulls. */
  skip?(end: End, count: number): Wait | void;
  /**
   * A `skip` that only a sync cursor uses, as an async one must await each item. It gives `DONE` if
   * one of its own pulls did.
   */
  skipSync?(end: End, count: number): Done | void;
  /** By default, the inputs. `SyncCursor` says what this is for. */
  skipsThrough?(most: number): Inputs | undefined;
  /** Whether a skip at an end that is not being read may fill a buffer, or take a lender's items. */
  readonly isUnsafeToTrim?: boolean;
  /** By default, a `skip` that is worked out from the size. */
  skipAllBut?(end: End, count: number): Wait | void;
  /** By default, unknown. A size must count the items that a wait has left half way through. */
  size?(): Size;
  /** Whether its size is unknown only while it has items, as that of a text's lines is. */
  readonly knowsIfEmpty?: boolean;
  /**
   * The cursors to close with this one, in order. By default, the input that the cursor was made
   * from.
   */
  inputs?(): Inputs;
  /** For a helper with further inputs: ends each `Reading`, just before the inputs are closed. */
  endReadings?(): void;
  /** By default, closes the inputs. */
  close?(): Closing;
}

/** Sync or async. A helper asks its input's mode for what it needs, and so serves both. */
export type Mode = SyncMode | AsyncMode;

interface CommonMode {
  /** An async cursor inherits the signals of `input`. */
  cursor<T>(producer: Producer<T>, input?: Cursor<unknown>, depth?: number): Cursor<T>;
  /** A waiter that `expectsSource` does not wait for a promise that is an async iterable too. */
  waiter<T>(expectsSource?: boolean): Waiter<T>;
}

export interface SyncMode extends CommonMode {
  readonly isAsync: false;
}

export interface AsyncMode extends CommonMode {
  readonly isAsync: true;
  loan(): Loan;
  /**
   * The async forms of `map` and `filter`. They are here so that a sync bundle need not hold them.
   */
  map<In, Out>(input: Cursor<In>, callback: Callback<In, Out>): Cursor<Out>;
  filter<T>(input: Cursor<T>, callback: Callback<T>): Cursor<T>;
  /** Makes a cursor of anything that `fromAsync` accepts. */
  open(caller: string, source: unknown): Opened;
  /** Closes a source that came only after its reader had been stopped. */
  discard(source: unknown, reason: unknown): void;
  /** Makes the calls side by side, each until it has an answer. */
  all(calls: readonly (() => Wait | void)[]): Promise<unknown>;
  /** Keeps the stack from running out when `cursor` is called from `depth` cursors down. */
  guardStack<T>(cursor: Cursor<T>, depth: number): Cursor<T>;
}

export type Awaitable<T> = T | PromiseLike<T>;

/**
 * Turns a promise into a wait. To a sync waiter, a promise is a value like any other. A waiter is
 * always used in one way:
 *
 *     const answer = waiter.isWaiting ? waiter.resume() : waiter.settle(callback(item));
 *     if (answer === WAIT) return WAIT;
 */
export interface Waiter<T> {
  /** Whether `settle` answered `WAIT`, so that the repeated call must `resume`. */
  readonly isWaiting: boolean;
  settle(value: Awaitable<T>): T | Wait;
  /** What the promise gave, or throws what it rejected with. */
  resume(): T | Wait;
  /** Gives up for good. A value that still comes is handed to `discard`, which may close it. */
  cancel(discard?: (value: T) => unknown): void;
}

/** One reader's calls on an input that outlives it. The reader may leave at any moment. */
export interface Loan {
  pull<T>(input: Cursor<T>, end: End): Pulled<T>;
  skip(input: Cursor<unknown>, end: End, count: number): Wait | void;
  /** Whether a skip could be taken back. A skip that waits for each item could not, half way. */
  canSkip(input: Cursor<unknown>): boolean;
  /** Takes back the call. An item or an error that is on its way goes to the next reader. */
  withdraw(): void;
  /**
   * Has the reader repeat a call that is waiting for its turn, as the reader may no longer need to
   * wait.
   */
  wake(): void;
}
