import { isObject } from '../checks/arguments';
import { ignore } from '../closing';
import { WAIT, type Wait } from '../cursor';
import { STOPPED } from './interruptions';
import { current, type Task } from './task';

export type Awaitable<T> = T | PromiseLike<T>;

/**
 * Turns a promise into a wait. It is always used in one way:
 *
 *     const answer = waiter.isWaiting ? waiter.resume() : waiter.settle(callback(item));
 *     if (answer === WAIT) return WAIT;
 */
export class Waiter<T> {
  /** Whether `settle` answered `WAIT`, so that the repeated call must `resume`. */
  isWaiting = false;
  /** Set until the promise settles. */
  private task: Task | undefined = undefined;
  private outcome: unknown = undefined;
  private hasFailed = false;
  private discard: ((value: T) => unknown) | undefined = undefined;
  private onValue: ((value: unknown) => void) | undefined = undefined;
  private onError: ((error: unknown) => void) | undefined = undefined;

  constructor(private readonly isAsync: boolean) {}

  /** To a sync cursor, a promise is a value like any other. */
  settle(value: Awaitable<T>): T | Wait {
    if (this.isAsync === false) return value as T;
    if (this.discard !== undefined) {
      this.drop(value);
      throw STOPPED;
    }
    return isThenable(value) ? this.waitFor(value) : value;
  }

  /** What the promise gave, or throws what it rejected with. */
  resume(): T | Wait {
    if (this.task !== undefined) return WAIT;
    const { outcome } = this;
    this.outcome = undefined;
    this.isWaiting = false;
    if (this.hasFailed === true) throw outcome;
    return outcome as T;
  }

  /** Gives up for good. A value that still comes is handed to `discard`, which may close it. */
  cancel(discard: (value: T) => unknown = ignore): void {
    this.discard = discard;
    this.task = undefined;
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
    Promise.resolve(value).then(this.discard).catch(ignore);
  }
}

/** It never waits, so it has no state to keep apart. */
const SYNC_WAITER = new Waiter<unknown>(false);

export function waiterFor<T>(isAsync: boolean): Waiter<T> {
  return isAsync ? new Waiter(true) : (SYNC_WAITER as Waiter<T>);
}

export function isThenable<T>(value: Awaitable<T>): value is PromiseLike<T> {
  return isObject(value) && typeof value.then === 'function';
}
