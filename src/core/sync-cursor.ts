import { reentryError } from './checks/errors';
import { endLoop, noteFailure } from './checks/reuse';
import type { Cursor, Inputs, Origin, Producer, SyncMode } from './cursor';
import type { End } from './ends';
import { DONE, type Done } from './pulled';
import { minus, type Size } from './size';

/**
 * Only four classes implement this: `IndexedCursor`, `Mapped`, `Filtered` and `ProducerCursor`. V8
 * inlines a call that sees at most four, so all else is written as a `Producer`.
 */
export interface SyncCursor<T> extends Cursor<T> {
  readonly mode: SyncMode;
  pull(end: End): T | Done;
  skip(end: End, count: number): void;
  skipAllBut(end: End, count: number): void;
  /**
   * The cursors to which a skip is passed on, for `./certain-size.ts`. It is `undefined` if a skip
   * pulls each item, if the size may be false, or if there are more than `most`.
   */
  skipsThrough(most: number): Inputs | undefined;
  close(): void;
}

export function isSync<T>(cursor: Cursor<T>): cursor is SyncCursor<T> {
  return cursor.mode.isAsync === false;
}

/** Gives `DONE` if a pull did. Nothing under `source` may be async. */
export function skipByPulls(
  source: Pick<Producer<unknown>, 'pull'>,
  end: End,
  count: number,
): Done | void {
  for (let left = count; left > 0; left--) {
    if (source.pull(end) === DONE) return DONE;
  }
}

export const IDLE = 0;
export const RUNNING = 1;
export const FINISHED = 2;
export type RunState = typeof IDLE | typeof RUNNING | typeof FINISHED;

/** A sync cursor that runs other people's code, which may throw or call back into it. */
export abstract class GuardedCursor<T> implements SyncCursor<T> {
  /** Each subclass sets its fields, so that building one runs no constructor here. */
  abstract state: RunState;
  abstract readonly isSeekable: boolean;
  abstract readonly depth: number;
  abstract readonly mode: SyncMode;
  abstract origin: Origin;
  abstract loops: number;

  abstract pull(end: End): T | Done;

  abstract size(): Size;

  abstract inputs(): Inputs;

  abstract skipsThrough(most: number): Inputs | undefined;

  /** Lets go of inputs and buffers. Runs once. */
  protected abstract release(): void;

  skip(end: End, count: number): void {
    // Not `skipByPulls`, whose call sees too many classes for V8 to inline it.
    while (count > 0 && this.pull(end) !== DONE) count--;
  }

  skipAllBut(end: End, count: number): void {
    this.skip(end, minus(this.size() ?? Infinity, count));
  }

  close(): void {
    if (this.state === RUNNING) throw reentryError();
    if (this.state === FINISHED) return;
    this.state = FINISHED;
    this.release();
  }

  /** Runs `work` under the same guard as a pull. If it gives `DONE`, the cursor finishes. */
  protected guarded(work: () => unknown): void {
    if (this.state !== IDLE) return void this.refuse();
    this.state = RUNNING;
    let outcome: unknown;
    try {
      outcome = work();
    } catch (error) {
      throw this.fail(error);
    }
    if (outcome === DONE) this.finish();
    else this.state = IDLE;
  }

  /** Answers a pull that did not find this cursor idle. */
  protected refuse(): Done {
    if (this.state === RUNNING) throw reentryError();
    return DONE;
  }

  /** Ends a pull that found no item. */
  finish(): Done {
    try {
      this.release();
    } finally {
      this.state = FINISHED;
    }
    return DONE;
  }

  /** Ends a pull that threw, and hands the error back to be thrown on. */
  fail(error: unknown): unknown {
    noteFailure(this);
    // A loop does not call `return` after its own pull has thrown.
    endLoop(this);
    try {
      this.finish();
    } catch {
      // The first error wins.
    }
    return error;
  }
}
