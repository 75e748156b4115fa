import { DONE, type Done, type Input } from './cursor';
import type { End } from './ends';
import type { Size } from './size';

export type Awaitable<T> = T | PromiseLike<T>;

/** A pull starts its input's pull at once, but yields at this depth to keep the stack short. */
const MAX_DEPTH = 100;
let depth = 0;

/**
 * A `Cursor` whose answers take time, under the same invariant. Where a sync cursor refuses a call
 * made while it is running, this one queues it, so calls are answered in the order they were made.
 */
export abstract class AsyncCursor<T> implements Input {
  private isFinished = false;
  private waiting = 0;
  /** Fulfils when the latest call has had its turn. It never rejects. */
  private latestTurn: Promise<void> | undefined;

  protected abstract step(end: End): Awaitable<T | Done>;

  /** Lets go of inputs and buffers. Runs once. */
  protected abstract release(): Awaitable<void>;

  /** The size while unfinished. */
  protected measure(): Size {
    return undefined;
  }

  pull(end: End): Promise<T | Done> {
    return this.inTurn(() => this.step(end));
  }

  size(): Size {
    return this.isFinished ? 0 : this.measure();
  }

  async close(): Promise<void> {
    await this.inTurn(() => DONE);
  }

  abandon(): Promise<void> {
    return this.close().catch(ignore);
  }

  /** Whether `skip` is O(1) and runs no callback. */
  seekable(): boolean {
    return false;
  }

  /** Discards up to `count` items at `end`. */
  skip(end: End, count: number): Promise<unknown> {
    return this.inTurn(() => this.discard(end, count));
  }

  protected async discard(end: End, count: number): Promise<unknown> {
    for (; count > 0; count--) if ((await this.step(end)) === DONE) return DONE;
    return undefined;
  }

  /** Runs `work` after all earlier calls. If it gives `DONE` or throws, the cursor finishes. */
  private async inTurn<R>(work: () => Awaitable<R | Done>): Promise<R | Done> {
    const earlier = this.latestTurn;
    let endTurn = ignore;
    this.latestTurn = new Promise((resolve) => (endTurn = resolve));
    if (this.waiting++ > 0 || depth >= MAX_DEPTH) await earlier;
    try {
      const result = this.isFinished ? DONE : await nested(work);
      if (result === DONE) await this.finish();
      return result;
    } catch (error) {
      await this.finish().catch(ignore);
      throw error;
    } finally {
      this.waiting--;
      endTurn();
    }
  }

  private async finish(): Promise<void> {
    if (this.isFinished) return;
    this.isFinished = true;
    await this.release();
  }
}

/** A lazy async helper that reads one input and closes it when it finishes. */
export abstract class AsyncHelper<In, Out = In> extends AsyncCursor<Out> {
  constructor(protected input: AsyncCursor<In>) {
    super();
  }

  protected release(): Awaitable<void> {
    return this.input.close();
  }
}

/** Closes every cursor in order, then throws the first error, if there was one. */
export async function closeAllAsync(
  cursors: readonly (AsyncCursor<unknown> | undefined)[],
): Promise<void> {
  const errors: unknown[] = [];
  for (const cursor of cursors) await cursor?.close().catch((error: unknown) => errors.push(error));
  if (errors.length > 0) throw errors[0];
}

function nested<R>(work: () => R): R {
  depth++;
  try {
    return work();
  } finally {
    depth--;
  }
}

function ignore(): void {}
