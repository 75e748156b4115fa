import { closeQuietly } from '../../core/closing';
import type { AsyncMode, Producer } from '../../core/cursor';
import type { End } from '../../core/ends';
import { upToDate } from '../../core/fusion-stage';
import type { Pulled } from '../../core/pulled';
import { plus, type Size } from '../../core/size';
import type { SyncCursor } from '../../core/sync-cursor';
import { AsyncCursor } from '../async-cursor';
import { PromiseWaiter } from '../promise-waiter';
import { soon } from '../task';

/** Items are awaited as they are pulled. An item that rejects closes the input. */
export function toAsync<T>(mode: AsyncMode, input: SyncCursor<T>): AsyncCursor<T> {
  return new AsyncCursor(mode, new Awaiting(input), input);
}

class Awaiting<T> implements Producer<T> {
  readonly isSeekable: boolean;
  /** Where skipping reads the items, they are awaited like any others. */
  readonly skip: Producer<T>['skip'];
  private readonly waiter = new PromiseWaiter<Pulled<T>>();

  constructor(private readonly input: SyncCursor<T>) {
    this.isSeekable = input.isSeekable;
    this.skip = input.isSeekable ? (end, count) => input.skip(end, count) : undefined;
  }

  pull(end: End): Pulled<T> {
    const { waiter } = this;
    return waiter.isWaiting ? waiter.resume() : waiter.settle(this.input.pull(end));
  }

  skipAllBut(end: End, count: number): void {
    this.input.skipAllBut(end, count);
  }

  size(): Size {
    return plus(this.input.size(), this.waiter.isWaiting ? 1 : 0);
  }

  /** If the input's own code aborts, the input can be closed only once that code has returned. */
  stop(): void {
    const input = upToDate(this.input);
    this.waiter.cancel();
    void soon(() => closeQuietly(input));
  }
}
