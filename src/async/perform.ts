import { WAIT, type Wait } from '../core/pulled';
import { Failure } from './failure';
import { runAs, Task } from './task';

// Each of these starts a task whose answer goes to a promise. The task calls `work` at once, and
// again each time that a wait is over. Its first call has no budget, so no item reaches a callback
// before the caller has the promise.

/** For a user who is waiting for items. */
export function perform<R>(work: () => R | Wait): Promise<R> {
  return start(work, 'read');
}

export function performClose<R>(work: () => R | Wait): Promise<R> {
  return start(work, 'close');
}

/**
 * For `parent`, which may so wait for several calls at once. The promise rejects with a `Failure`.
 */
export function spawn<R>(work: () => R | Wait, parent: Task): Promise<R> {
  return start(work, parent);
}

type Owner = 'read' | 'close' | Task;

function start<R>(work: () => R | Wait, owner: Owner): Promise<R> {
  return new Promise((resolve, reject) => new PromisedTask(work, owner, resolve, reject).run(0));
}

class PromisedTask<R> extends Task {
  constructor(
    private work: (() => R | Wait) | undefined,
    private readonly owner: Owner,
    private readonly resolve: (result: R) => void,
    private readonly reject: (error: unknown) => void,
  ) {
    super();
  }

  get parent(): Task | undefined {
    return this.owner instanceof Task ? this.owner : undefined;
  }

  override get purpose(): Task['purpose'] {
    return this.owner instanceof Task || this.work === undefined ? undefined : this.owner;
  }

  run(budget?: number): void {
    if (this.work === undefined) return;
    try {
      const result = runAs(this, this.work, budget);
      if (result === WAIT) return;
      this.resolve(result);
    } catch (error) {
      this.reject(error instanceof Failure && this.purpose ? error.give() : error);
    }
    this.work = undefined;
    this.wakeClosers();
  }
}
