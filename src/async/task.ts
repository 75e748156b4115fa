import { WAIT, type Wait } from '../core/pulled';
import { Aborted } from './interruptions';

/** One call on an async cursor, from its start until it has an answer. */
export abstract class Task {
  /** Whether nobody is waiting for its answer any more. */
  isOrphan = false;
  /** Its place in the queue of a mutex. Only `Mutex` touches these. */
  queuedAt: object | undefined = undefined;
  previous: Task | undefined = undefined;
  next: Task | undefined = undefined;

  /** Repeats the call that answered `WAIT`. It is safe to do so too early, or too often. */
  abstract resume(): void;
}

/** How many calls from cursor to cursor a task may make before other promises get a turn. */
const BUDGET = 4096;

class PromisedTask<R> extends Task {
  constructor(
    private work: (() => R | Wait) | undefined,
    private readonly isForUser: boolean,
    private readonly resolve: (result: R) => void,
    private readonly reject: (error: unknown) => void,
  ) {
    super();
  }

  resume(): void {
    this.run(BUDGET);
  }

  run(budget: number): void {
    if (this.work === undefined) return;
    try {
      const result = runAs(this, this.work, budget);
      if (result === WAIT) return;
      this.resolve(result);
    } catch (error) {
      this.reject(error instanceof Aborted && this.isForUser ? error.reason : error);
    }
    this.work = undefined;
  }
}

/** What is running now. Whatever answers `WAIT` must see that `task` is resumed. */
export const current = {
  // Cursors are only ever called by a task, which sets this first.
  task: undefined as unknown as Task,
  budget: 0,
};

const SETTLED = Promise.resolve();

/** Calls `work` from an empty stack, once the promises that are ready have had their turn. */
export function soon<R>(work: () => R | PromiseLike<R>): Promise<R> {
  return SETTLED.then(work);
}

export function resumeSoon(task: Task): void {
  void soon(() => task.resume());
}

/**
 * Calls `work` at once, and again each time that a wait is over, until it has a result. Its first
 * call has no budget, so no item reaches a callback before the caller has the promise.
 */
export function perform<R>(work: () => R | Wait): Promise<R> {
  return new Promise((resolve, reject) => new PromisedTask(work, true, resolve, reject).run(0));
}

/** `perform` for a helper's own use. An abort rejects with `Aborted`, and not with its reason. */
export function spawn<R>(work: () => R | Wait): Promise<R> {
  return new Promise((resolve, reject) => new PromisedTask(work, false, resolve, reject).run(0));
}

export function runAs<R>(task: Task, work: () => R, budget = BUDGET): R {
  // A callback may start a task of its own.
  const { task: outerTask, budget: outerBudget } = current;
  current.task = task;
  current.budget = budget;
  try {
    return work();
  } finally {
    current.task = outerTask;
    current.budget = outerBudget;
  }
}
