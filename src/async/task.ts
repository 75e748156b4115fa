/**
 * One call on an async cursor, from its start until it has an answer.
 *
 * A task stays in the async context of its caller, as `AsyncLocalStorage` sees it. Waiting for a
 * promise keeps the context by itself. To wait for another task, a task must `suspend` first.
 */
export abstract class Task {
  /** The task that is waiting for this one's answer. A user's own call has none. */
  abstract readonly parent: Task | undefined;
  /** The task's place in the queue of a mutex. Only `Mutex` touches these. */
  queuedAt: Queue | undefined = undefined;
  previous: Task | undefined = undefined;
  next: Task | undefined = undefined;
  /** The queues that wait behind this task. */
  blocked: Set<Queue> | undefined = undefined;
  /** Whether a microtask is about to run this task. */
  protected isDue = false;
  private wakeUp: (() => void) | undefined = undefined;
  /** The closers that wait only because this task is wanted. */
  private closers: Set<Task> | undefined = undefined;

  /** Whether a user made the call, and if so, whether to take items or to close. */
  get purpose(): 'read' | 'close' | undefined {
    return undefined;
  }

  /** Whether a microtask is about to repeat this task's call, or that of a parent. */
  get isAboutToRun(): boolean {
    for (let { parent } = this; parent; parent = parent.parent) {
      if (parent.isDue) return true;
    }
    return this.isDue;
  }

  /** Repeats the call that answered `WAIT`. Resuming too early or too often does no harm. */
  resume(): void {
    if (this.wakeUp !== undefined) this.wake();
    else if (this.isDue === false) this.run();
  }

  /** Resumes the task from an empty stack, once the promises that are ready have had their turn. */
  resumeSoon(): void {
    if (this.wakeUp !== undefined) return this.wake();
    if (this.isDue) return;
    this.isDue = true;
    void soon(() => this.runDue());
  }

  /** Has the task go on in the present context, whoever resumes it next. */
  suspend(): void {
    if (this.isDue) return;
    // A reaction runs in the context in which it was added, and not in that of the resolver.
    void new Promise<void>((resolve) => (this.wakeUp = resolve)).then(() => this.runDue());
  }

  /** Resumes a suspended task soon. */
  wake(): void {
    const { wakeUp } = this;
    if (wakeUp === undefined) return;
    this.wakeUp = undefined;
    this.isDue = true;
    wakeUp();
  }

  /** Wakes `closer` when this task may have stopped being wanted. */
  keepWaiting(closer: Task): void {
    (this.closers ??= new Set()).add(closer);
  }

  wakeClosers(): void {
    if (this.closers === undefined) return;
    for (const closer of this.closers) closer.wake();
    this.closers = undefined;
  }

  protected abstract run(): void;

  private runDue(): void {
    this.isDue = false;
    this.run();
  }
}

/** Tasks that wait for their turn. */
export interface Queue {
  /** The tasks that wait for items: all up to the first that closes. */
  readers(): Iterable<Task>;
  remove(task: Task): void;
}

/**
 * Whether a user is waiting for `task`: as its caller, or for a task that cannot go on without it.
 * A read-ahead, or what a timeout has left behind, may be wanted by nobody.
 */
export function isWanted(task: Task, closer: Task): boolean {
  // A Set's iterator also visits what is added on the way.
  const dependents = new Set([task]);
  for (const each of dependents) {
    each.keepWaiting(closer);
    if (each.purpose) return true;
    if (each.parent) dependents.add(each.parent);
    for (const queue of each.blocked ?? []) {
      for (const reader of queue.readers()) dependents.add(reader);
    }
  }
  return false;
}

/** How many calls from cursor to cursor a task may make before other promises get a turn. */
const BUDGET = 4096;

/** What is running now. Whatever answers `WAIT` must see that `task` is resumed. */
export const current = {
  // Cursors are only ever called by a task, which sets this first.
  task: undefined as unknown as Task,
  budget: 0,
};

const RESOLVED = /* @__PURE__ */ Promise.resolve();

/** Calls `work` from an empty stack, once the promises that are ready have had their turn. */
export function soon<R>(work: () => R | PromiseLike<R>): Promise<R> {
  return RESOLVED.then(work);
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
