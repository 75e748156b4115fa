import type { AsyncHooks } from '../../core/async-hooks';
import type { Closing, Producer } from '../../core/cursor';
import type { End } from '../../core/ends';
import { type Pulled, WAIT } from '../../core/pulled';
import { plus, type Size } from '../../core/size';
import { requireResult, type WrappedIterator } from '../../sources/wrapped-iterator';
import { PromiseWaiter } from '../promise-waiter';
import type { Resource } from './resources';

/** Someone else's iterator, whose results and items may be promises. */
export class WrappedAsyncIterator implements Producer<unknown>, AsyncHooks {
  private readonly results = new PromiseWaiter<unknown>();
  private readonly items = new PromiseWaiter<unknown>();
  private hasStarted = false;
  /** Whether the iterator has been asked for a result that it has yet to give. */
  private isAsked = false;
  private sizeWhenAsked: Size = undefined;
  private reason: unknown = undefined;

  constructor(
    private readonly iterator: WrappedIterator,
    private readonly resource: Resource | undefined,
  ) {
    this.sizeWhenAsked = iterator.size();
  }

  get isBusy(): boolean {
    return this.isAsked;
  }

  get holdsResource(): boolean {
    return this.resource !== undefined || this.iterator.holdsResource;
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

  stop(reason: unknown): void {
    this.reason = reason;
    // An item that comes too late may be a promise, whose rejection must not go unhandled.
    this.results.cancel((result) => this.iterator.unwrap(result));
  }

  close(): Closing {
    try {
      if (this.iterator.isOpen || this.isAsked) return this.callReturn();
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
    const released = this.resource?.release(isBetweenItems, this.reason);
    const returned = Promise.resolve(this.iterator.callReturn()).then(requireResult);
    return released ? Promise.all([released, returned]) : returned;
  }
}
