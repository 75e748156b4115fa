import { WAIT, type Wait } from './cursor';

/** One call by the user on an async iterator, from its start until its promise settles. */
export interface Task {
  /** The task behind this one, while it stands in line for a cursor. */
  nextInLine: Task | undefined;
  /** Repeats the call that answered `WAIT`. */
  resume(): void;
}

/** How many ready items may pass from cursor to cursor before other promises get a turn. */
const BUDGET = 4096;

const NOBODY: Task = { nextInLine: undefined, resume() {} };

/** The task that is pulling now. Whatever answers `WAIT` must see that it is resumed. */
export const current: { task: Task; budget: number } = { task: NOBODY, budget: 0 };

const SETTLED = Promise.resolve();

export function resumeSoon(task: Task): void {
  void SETTLED.then(() => task.resume());
}

/**
 * Calls `work` at once, and again each time that a wait is over, until it has a result. Its first
 * call has no budget, so no item reaches a callback before the caller has the promise.
 */
export function perform<R>(work: () => R | Wait): Promise<R> {
  return new Promise((resolve, reject) => new PromisedTask(work, resolve, reject).run(0));
}

class PromisedTask<R> implements Task {
  nextInLine: Task | undefined = undefined;

  constructor(
    private readonly work: () => R | Wait,
    private readonly resolve: (result: R) => void,
    private readonly reject: (error: unknown) => void,
  ) {}

  resume(): void {
    this.run(BUDGET);
  }

  run(budget: number): void {
    try {
      const result = runAs(this, this.work, budget);
      if (result !== WAIT) this.resolve(result);
    } catch (error) {
      this.reject(error);
    }
  }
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
