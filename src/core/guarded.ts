import { Cursor, DONE, type Done } from './cursor';
import type { End } from './ends';
import { reentryError } from './errors';
import type { Size } from './size';

export const IDLE = 0;
export const RUNNING = 1;
export const FINISHED = 2;

/** A cursor that runs other people's code, which may throw or call back into it. */
export abstract class Guarded<T> extends Cursor<T> {
  state: typeof IDLE | typeof RUNNING | typeof FINISHED = IDLE;

  /** Lets go of inputs and buffers. Runs once. */
  protected abstract release(): void;

  /** The size while unfinished. */
  protected measure(): Size {
    return undefined;
  }

  size(): Size {
    return this.state === FINISHED ? 0 : this.measure();
  }

  close(): void {
    if (this.state === IDLE) {
      this.state = FINISHED;
      this.release();
    } else {
      this.refuse();
    }
  }

  /** Answers a caller that did not find this cursor idle. */
  protected refuse(): Done {
    if (this.state === RUNNING) throw reentryError();
    return DONE;
  }

  /** Ends a pull that found no item. */
  protected finish(): Done {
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

/** A guarded cursor that only has to say how it takes one step. */
export abstract class Stepper<T> extends Guarded<T> {
  protected abstract step(end: End): T | Done;

  pull(end: End): T | Done {
    if (this.state !== IDLE) return this.refuse();
    this.state = RUNNING;
    let item: T | Done;
    try {
      item = this.step(end);
    } catch (error) {
      throw this.fail(error);
    }
    if (item === DONE) return this.finish();
    this.state = IDLE;
    return item;
  }

  /** Runs `work` under the rules of a pull. */
  protected guard(work: () => void): void {
    if (this.state !== IDLE) return void this.refuse();
    this.state = RUNNING;
    try {
      work();
    } catch (error) {
      throw this.fail(error);
    }
    this.state = IDLE;
  }
}
