import { current, resumeSoon, soon, type Task } from './task';

/** Lets tasks use a cursor one at a time, in the order they came. A turn lasts through waits. */
export class Mutex {
  private holder: Task | undefined = undefined;
  /** False from when the holder is given its turn until it comes to use it. */
  private hasBegun = false;
  private first: Task | undefined = undefined;
  private last: Task | undefined = undefined;

  get isFree(): boolean {
    return this.holder === undefined;
  }

  /** Whether all that stands before the current task is a call that nobody waits for. */
  get isBehindOrphan(): boolean {
    return this.first === current.task && this.holder?.isOrphan === true;
  }

  /** Whether it is the current task's turn. If not, the task is resumed when it is. */
  acquire(): boolean {
    const { task } = current;
    if ((this.holder ??= task) !== task) {
      if (task.queuedAt !== this) this.enqueue(task);
      return false;
    }
    this.hasBegun = true;
    return true;
  }

  release(): void {
    const next = this.first;
    this.holder = next;
    if (next === undefined) return;
    this.hasBegun = false;
    this.dequeue(next);
    resumeSoon(next);
  }

  /** Takes `task` out of the queue. Returns false if it is too late, as its call has begun. */
  withdraw(task: Task): boolean {
    const isTooLate = this.holder === task && this.hasBegun;
    if (task.queuedAt === this) this.dequeue(task);
    else if (this.holder === task && !isTooLate) this.release();
    // The first in line may now be behind an orphan.
    if (this.first) resumeSoon(this.first);
    return !isTooLate;
  }

  /** Offers each task its turn. One that has had its answer from elsewhere loses it. */
  flushSoon(): void {
    if (this.isFree) return;
    void soon(() => {
      for (let task = this.holder; task; task = this.holder) {
        task.resume();
        if (this.holder === task) this.release();
      }
    });
  }

  private enqueue(task: Task): void {
    task.queuedAt = this;
    task.previous = this.last;
    if (this.last) this.last.next = task;
    else this.first = task;
    this.last = task;
  }

  private dequeue(task: Task): void {
    const { previous, next } = task;
    if (previous) previous.next = next;
    else this.first = next;
    if (next) next.previous = previous;
    else this.last = previous;
    task.queuedAt = undefined;
    task.previous = undefined;
    task.next = undefined;
  }
}
