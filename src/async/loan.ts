import type { Cursor, Loan } from '../core/cursor';
import { type End, FRONT } from '../core/ends';
import { isDoneOrWait, type Pulled, WAIT, type Wait } from '../core/pulled';
import type { AsyncCursor } from './async-cursor';
import { current, resumeSoon, runAs, Task } from './task';

export class AsyncLoan implements Loan {
  private call: LoanCall | undefined = undefined;
  private waiting: Task | undefined = undefined;

  pull<T>(input: Cursor<T>, end: End): Pulled<T> {
    return this.callOn(input).ask(end, undefined) as Pulled<T>;
  }

  skip(input: Cursor<unknown>, end: End, count: number): Wait | void {
    return this.callOn(input).ask(end, count) as Wait | void;
  }

  canSkip(input: AsyncCursor<unknown>): boolean {
    return input.skipsUnread;
  }

  withdraw(): void {
    this.call?.withdraw();
    this.call = undefined;
  }

  wait(): Wait {
    this.waiting = current.task;
    return WAIT;
  }

  wake(): void {
    if (this.waiting) resumeSoon(this.waiting);
  }

  private callOn(input: Cursor<unknown>): LoanCall {
    return (this.call ??= new LoanCall(input as AsyncCursor<unknown>));
  }
}

/** Calls the input as a task of its own, so that it can see a call through after its reader has gone. */
class LoanCall extends Task {
  private reader: Task | undefined = undefined;
  private isPending = false;
  /** The present call: a pull at `end`, or a skip if it has a `count`. */
  private end: End = FRONT;
  private count: number | undefined = undefined;

  constructor(private readonly input: AsyncCursor<unknown>) {
    super();
  }

  withdraw(): void {
    this.isOrphan = true;
    this.reader = undefined;
    if (this.isPending && this.input.withdraw(this)) this.isPending = false;
  }

  resume(): void {
    if (!this.isPending) return;
    if (this.reader) this.reader.resume();
    else runAs(this, () => this.call());
  }

  ask(end: End, count: number | undefined): unknown {
    const { task } = current;
    this.reader = task;
    this.end = end;
    this.count = count;
    this.isPending = true;
    current.task = this;
    try {
      return this.call();
    } finally {
      current.task = task;
    }
  }

  /** The input's own code may end the loan, so this looks for that after the call. */
  private call(): unknown {
    const { input, end, count } = this;
    let answer: unknown;
    try {
      answer = count === undefined ? input.pull(end) : input.skip(end, count);
    } catch (error) {
      this.isPending = false;
      if (!this.isOrphan) throw error;
      input.putBackError(error);
      return WAIT;
    }
    if (answer === WAIT) return WAIT;
    this.isPending = false;
    if (!this.isOrphan) return answer;
    if (count === undefined && !isDoneOrWait(answer)) input.putBack(end, answer);
    return WAIT;
  }
}
