import { AsyncStepper } from '../core/async-stepper';
import { DONE, type Pulled, type Steps, type SyncCursor } from '../core/cursor';
import type { End } from '../core/ends';
import type { Size } from '../core/size';
import { Waiter } from '../core/waiter';

/** Items are awaited as they are pulled. One that rejects closes the input. */
export function toAsync<T>(input: SyncCursor<T>): AsyncStepper<T> {
  return new AsyncStepper(new Awaiting(input), input);
}

class Awaiting<T> implements Steps<T> {
  readonly isSeekable: boolean;
  /** Where skipping reads the items, they are awaited like any others. */
  readonly skip: Steps<T>['skip'];
  private readonly waiter = new Waiter<Pulled<T>>(true);

  constructor(private readonly input: SyncCursor<T>) {
    this.isSeekable = input.isSeekable;
    this.skip = input.isSeekable ? (end, count) => input.skip(end, count) : undefined;
  }

  pull(end: End): Pulled<T> {
    const { waiter } = this;
    return waiter.isWaiting ? waiter.resume() : waiter.settle(this.input.pull(end));
  }

  size(): Size {
    return this.input.size();
  }

  interrupt(): void {
    this.waiter.cutShort(DONE);
  }
}
