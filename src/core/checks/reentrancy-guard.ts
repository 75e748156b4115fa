import { DONE, type Done, type Inputs, type SyncCursor } from '../cursor';
import type { End } from '../ends';
import { reentryError } from './errors';
import type { FusionStage } from '../fusion-stage';
import { minus, type Size } from '../size';

export const IDLE = 0;
export const RUNNING = 1;
export const FINISHED = 2;
export type State = typeof IDLE | typeof RUNNING | typeof FINISHED;

/** A sync cursor that runs other people's code, which may throw or call back into it. */
export abstract class ReentrancyGuard<T> implements SyncCursor<T> {
  /** Each subclass sets its fields, so that building one runs no constructor here. */
  abstract state: State;
  abstract readonly isSeekable: boolean;
  abstract readonly depth: number;

  get isAsync(): false {
    return false;
  }

  abstract pull(end: End): T | Done;

  abstract size(): Size;

  abstract inputs(): Inputs;

  abstract fusionStage(end: End): FusionStage;

  abstract estimatedLength(): number;

  /** Lets go of inputs and buffers. Runs once. */
  protected abstract release(): void;

  skip(end: End, count: number): void {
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
    try {
      this.finish();
    } catch {
      // The first error wins.
    }
    return error;
  }
}
