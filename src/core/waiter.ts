import { isObject } from './arguments';
import { WAIT, type Wait } from './cursor';
import { current, resumeSoon, type Task } from './task';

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
  private task: Task | undefined = undefined;
  private outcome: unknown = undefined;
  private hasFailed = false;
  private onValue: ((value: unknown) => void) | undefined = undefined;
  private onError: ((error: unknown) => void) | undefined = undefined;

  constructor(private readonly isAsync: boolean) {}

  /** To a sync cursor, a promise is a value like any other. */
  settle(value: Awaitable<T>): T | Wait {
    return this.isAsync && isThenable(value) ? this.waitFor(value) : (value as T);
  }

  /** What the promise gave, or throws what it rejected with. */
  resume(): T {
    const { outcome } = this;
    this.outcome = undefined;
    this.isWaiting = false;
    if (this.hasFailed) throw outcome;
    return outcome as T;
  }

  /** Ends a wait now, as if the promise had given `value`. The waiter cannot be used again. */
  cutShort(value: T): void {
    const { task } = this;
    if (!task) return;
    this.task = undefined;
    this.outcome = value;
    resumeSoon(task);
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
    if (!task) return;
    this.task = undefined;
    this.outcome = outcome;
    this.hasFailed = hasFailed;
    task.resume();
  }
}

/** It never waits, so it has no state to keep apart. */
const SYNC_WAITER = new Waiter<unknown>(false);

export function waiterFor<T>(isAsync: boolean): Waiter<T> {
  return isAsync ? new Waiter(true) : (SYNC_WAITER as Waiter<T>);
}

function isThenable<T>(value: Awaitable<T>): value is PromiseLike<T> {
  return isObject(value) && typeof value.then === 'function';
}
