import type { Aborted } from '../core/async/interruptions';
import { Waiter } from '../core/async/waiter';
import { type Closing, type Pulled, type Steps, WAIT } from '../core/cursor';
import type { End } from '../core/ends';
import { plus, type Size } from '../core/size';
import { type UnknownObject, type IteratorSteps, requireResult } from './wrapped-iterator';
import type { Resource } from './resources';

/** Someone else's iterator, whose results and items may be promises. */
export class AsyncIteratorSteps implements Steps<unknown> {
  private readonly results = new Waiter<unknown>(true);
  private readonly items = new Waiter<unknown>(true);
  private hasStarted = false;
  /** Whether the iterator has been asked for a result that it has yet to give. */
  private isAsked = false;
  private sizeWhenAsked: Size = undefined;
  private cause: Aborted | undefined = undefined;

  constructor(
    private readonly iterator: IteratorSteps,
    private readonly resource: Resource | undefined,
  ) {
    this.sizeWhenAsked = iterator.size();
  }

  get lastResult(): UnknownObject | undefined {
    return this.iterator.lastResult;
  }

  pull(end: End): Pulled<unknown> {
    const { iterator, results, items } = this;
    if (items.isWaiting === true) return items.resume();
    let result: unknown;
    try {
      result = results.isWaiting === true ? results.resume() : results.settle(this.ask(end));
    } catch (error) {
      this.isAsked = false;
      throw error;
    }
    if (result === WAIT) return WAIT;
    this.isAsked = false;
    return items.settle(iterator.unwrap(result));
  }

  size(): Size {
    if (this.isAsked) return this.sizeWhenAsked;
    return plus(this.iterator.size(), this.items.isWaiting ? 1 : 0);
  }

  stop(cause: Aborted | undefined): void {
    this.cause = cause;
    // An item that comes too late may be a promise, whose rejection must not go unhandled.
    this.results.cancel((result) => this.iterator.unwrap(result));
  }

  close(): Closing {
    try {
      if (this.iterator.needsClosing || this.isAsked) return this.callReturn();
    } finally {
      this.resource?.unguard?.();
    }
  }

  private ask(end: End): unknown {
    if (this.sizeWhenAsked !== undefined) this.sizeWhenAsked = this.iterator.size();
    this.hasStarted = true;
    this.isAsked = true;
    return this.iterator.call(end);
  }

  private callReturn(): Closing {
    const isBetweenItems = this.hasStarted && !this.isAsked;
    const released = this.resource?.release(isBetweenItems, this.cause?.reason);
    const returned = Promise.resolve(this.iterator.callReturn()).then(requireResult);
    return released ? Promise.all([released, returned]) : returned;
  }
}
