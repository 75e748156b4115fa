import { current, isWanted, type Queue, soon, type Task } from './task';

/** Lets tasks use a cursor one at a time, in the order they came. A turn lasts through waits. */
export class Mutex implements Queue {
  private holder: Task | undefined = undefined;
  /** False from when the holder is given its turn until the holder comes to use that turn. */
  private hasBegun = false;
  private first: Task | undefined = undefined;
  private last: Task | undefined = undefined;
  /** The latest task that was withdrawn too late. */
  private orphan: Task | undefined = undefined;
  /** Set during a flush. */
  private afterFlush: (() => void) | undefined = undefined;

  get isFree(): boolean {
    return this.holder === undefined;
  }

  /** Whether it is the current task's turn. If not, the task is resumed when its turn comes. */
  acquire(): boolean {
    const { task } = current;
    if ((this.holder ??= task) !== task) {
      this.enqueue(task, this.holder);
      return false;
    }
    this.hasBegun = true;
    return true;
  }

  release(): void {
    const next = this.first;
    if (next === undefined) this.holder = undefined;
    else this.handTo(next);
  }

  /**
   * Whether calls are under way that no user is waiting for. If not, the current task hears of a
   * change.
   */
  isAbandoned(): boolean {
    return this.holder !== undefined && !isWanted(this.holder, current.task);
  }

  /**
   * Gives the turn to the current task, which is in the queue. The tasks ahead of it must ask
   * again.
   */
  seize(): void {
    while (this.holder !== current.task) {
      this.holder?.resumeSoon();
      this.release();
    }
  }

  /** Takes `task` out of the queue. Returns false if the task's call has begun already. */
  withdraw(task: Task): boolean {
    if (this.holder !== task) this.remove(task);
    else if (this.hasBegun) this.orphan = task;
    else this.release();
    return this.orphan !== task;
  }

  /**
   * Offers each task its turn, and then calls `after`. A task that has had its answer from
   * elsewhere loses its turn.
   */
  flush(after: () => void): void {
    const isFlushing = this.afterFlush !== undefined;
    this.afterFlush = after;
    if (!isFlushing) this.offerTurn();
  }

  *readers(): Iterable<Task> {
    for (let task = this.first; task && task.purpose !== 'close'; task = task.next) yield task;
  }

  remove(task: Task): void {
    if (task.queuedAt !== this) return;
    const { previous, next } = task;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    task.queuedAt = undefined;
    task.previous = undefined;
    task.next = undefined;
    if (this.first === undefined) this.holder?.blocked?.delete(this);
  }

  private enqueue(task: Task, holder: Task): void {
    task.suspend();
    if (task.queuedAt === this) return;
    // A task whose call was cut short may still be in the queue of a cursor further down.
    task.queuedAt?.remove(task);
    task.queuedAt = this;
    task.previous = this.last;
    if (this.last) this.last.next = task;
    else this.beginQueue(task, holder);
    this.last = task;
  }

  private beginQueue(task: Task, holder: Task): void {
    this.first = task;
    (holder.blocked ??= new Set()).add(this);
    // What a timeout has left behind now works for this task, and so goes on in its context.
    if (holder === this.orphan) holder.suspend();
  }

  private handTo(next: Task): void {
    const { holder } = this;
    holder?.blocked?.delete(this);
    holder?.wakeClosers();
    this.remove(next);
    this.holder = next;
    this.hasBegun = false;
    if (this.first) (next.blocked ??= new Set()).add(this);
    next.wake();
  }

  private offerTurn(): void {
    const { holder, afterFlush } = this;
    if (holder === undefined) {
      this.afterFlush = undefined;
      return afterFlush?.();
    }
    const moveOn = (): void => {
      if (this.holder === holder && holder.isAboutToRun) return void soon(moveOn);
      if (this.holder === holder) this.release();
      this.offerTurn();
    };
    holder.resumeSoon();
    void soon(moveOn);
  }
}
