import { current, resumeSoon, type Task } from './task';

/** Lets tasks use a cursor one at a time, in the order they came. A turn lasts through waits. */
export class Turns {
  private holder: Task | undefined = undefined;
  private first: Task | undefined = undefined;
  private last: Task | undefined = undefined;

  get isFree(): boolean {
    return this.holder === undefined;
  }

  /** Whether it is the current task's turn. If not, the task is resumed when it is. */
  take(): boolean {
    const { task } = current;
    if ((this.holder ??= task) === task) return true;
    if (this.last) this.last.nextInLine = task;
    else this.first = task;
    this.last = task;
    return false;
  }

  pass(): void {
    const next = this.first;
    this.holder = next;
    if (next === undefined) return;
    this.first = next.nextInLine;
    next.nextInLine = undefined;
    if (next === this.last) this.last = undefined;
    resumeSoon(next);
  }
}
