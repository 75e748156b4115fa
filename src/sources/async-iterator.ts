import { quietly } from '../core/closing';
import { type Closing, DONE, isSignal, type Pulled, type Steps } from '../core/cursor';
import type { End } from '../core/ends';
import type { Size } from '../core/size';
import { Waiter } from '../core/waiter';
import { type Foreign, type IteratorSteps, requireResult } from './iterator';
import { releaseDirectly } from './resources';

/** Someone else's iterator, whose results and items may be promises. */
export class AsyncIteratorSteps implements Steps<unknown> {
  private readonly results = new Waiter<unknown>(true);
  private readonly items = new Waiter<unknown>(true);
  private hasStarted = false;
  private isClosed = false;

  constructor(
    private readonly iterator: IteratorSteps,
    private readonly iterable?: Foreign,
  ) {}

  get lastResult(): Foreign | undefined {
    return this.iterator.lastResult;
  }

  pull(end: End): Pulled<unknown> {
    const { iterator, results, items } = this;
    if (items.isWaiting) return items.resume();
    this.hasStarted = true;
    const result = results.isWaiting ? results.resume() : results.settle(iterator.call(end));
    return isSignal(result) ? result : items.settle(iterator.unwrap(result));
  }

  size(): Size {
    return this.iterator.size();
  }

  close(): Closing {
    if (this.iterator.needsClosing) return this.callReturn();
  }

  interrupt(): void {
    if (!this.results.isWaiting && !this.items.isWaiting) return;
    this.results.cutShort(DONE);
    this.items.cutShort(DONE);
    void quietly(() => this.callReturn());
  }

  private callReturn(): Closing {
    if (this.isClosed) return;
    this.isClosed = true;
    const isBetweenItems = this.hasStarted && !this.results.isWaiting;
    const released = isBetweenItems ? undefined : releaseDirectly(this.iterable);
    const returned = Promise.resolve(this.iterator.callReturn()).then(requireResult);
    return released ? Promise.all([released, returned]) : returned;
  }
}
