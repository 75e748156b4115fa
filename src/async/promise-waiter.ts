import { isThenable } from '../core/checks/arguments';
import { ignore } from '../core/closing';
import type { Awaitable, Waiter } from '../core/cursor';
import { WAIT, type Wait } from '../core/pulled';
import { ASYNC_ITERATOR } from '../core/symbols';
import { STOPPED } from './failure';
import { current, soon, type Task } from './task';

/** The waiter of an async cursor. */
export class PromiseWaiter<T> implements Waiter<T> {
  isWaiting = false;
  /** Set until the promise settles. */
  private task: Task | undefined = undefined;
  private outcome: unknown = undefined;
  private hasFailed = false;
  private discard: ((value: T) => unknown) | undefined = undefined;
  private onValue: ((value: unknown) => void) | undefined = undefined;
  private onError: ((error: unknown) => void) | undefined = undefined;

  constructor(private readonly expectsSource = false) {}

  settle(value: Awaitable<T>): T | Wait {
    if (this.discard !== undefined) {
      this.drop(value);
      throw STOPPED;
    }
    return this.isAwaited(value) ? this.waitFor(value) : value;
  }

  resume(): T | Wait {
    if (this.task !== undefined) return WAIT;
    const { outcome } = this;
    this.outcome = undefined;
    this.isWaiting = false;
    if (this.hasFailed === true) throw outcome;
    return outcome as T;
  }

  cancel(discard: (value: T) => unknown = ignore): void {
    this.discard = discard;
    this.task = undefined;
  }

  private isAwaited(value: Awaitable<T>): value is PromiseLike<T> {
    return isThenable(value) && !(this.expectsSource === true && ASYNC_ITERATOR in value);
  }

  private waitFor(promise: PromiseLike<T>): Wait {
    this.onValue ??= (value) => this.wake(value, false);
    this.onError ??= (error) => this.wake(error, true);
    Promise.resolve(promise).then(this.onValue, this.onError);
    this.isWaiting = true;
    this.task = current.task;
    return WAIT;
  }

  private wake(outcome: unknown, hasFailed: boolean): void {
    const { task } = this;
    if (task === undefined) {
      if (!hasFailed) this.drop(outcome as T);
      return;
    }
    this.task = undefined;
    this.outcome = outcome;
    this.hasFailed = hasFailed;
    task.resume();
  }

  private drop(value: Awaitable<T>): void {
    const { discard } = this;
    const discarded = this.isAwaited(value)
      ? Promise.resolve(value).then(discard)
      : soon(() => discard?.(value));
    discarded.catch(ignore);
  }
}
