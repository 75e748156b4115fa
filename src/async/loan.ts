import type { Cursor, Loan } from '../core/cursor';
import { type End, FRONT } from '../core/ends';
import { DONE, type Pulled, WAIT, type Wait } from '../core/pulled';
import type { AsyncCursor } from './async-cursor';
import { Failure } from './failure';
import { current, runAs, Task } from './task';

export class AsyncLoan implements Loan {
  private call: LoanCall | undefined = undefined;

  pull<T>(input: Cursor<T>, end: End): Pulled<T> {
    return this.ask(input, end, undefined) as Pulled<T>;
  }

  skip(input: Cursor<unknown>, end: End, count: number): Wait | void {
    return this.ask(input, end, count) as Wait | void;
  }

  canSkip(input: AsyncCursor<unknown>): boolean {
    return input.skipsUnread;
  }

  withdraw(): void {
    const { call } = this;
    this.call = undefined;
    call?.withdraw();
  }

  wake(): void {
    this.call?.wake();
  }

  private ask(input: Cursor<unknown>, end: End, count: number | undefined): unknown {
    if (!this.call?.isPending) {
      this.call = new LoanCall(input as AsyncCursor<unknown>, current.task);
    }
    return this.call.ask(end, count);
  }
}

/** A borrower's call. As a task of its own, it can be seen through after its reader has gone. */
class LoanCall extends Task {
  isPending = true;
  /** A pull at `end`, or a skip if there is a `count`. */
  private end: End = FRONT;
  private count: number | undefined = undefined;

  constructor(
    private readonly input: AsyncCursor<unknown>,
    public parent: Task | undefined,
  ) {
    super();
  }

  ask(end: End, count: number | undefined): unknown {
    if (this.isDue) return WAIT;
    const { task } = current;
    this.end = end;
    this.count = count;
    current.task = this;
    try {
      return this.call();
    } finally {
      current.task = task;
    }
  }

  withdraw(): void {
    if (!this.isPending) return;
    this.parent = undefined;
    this.wakeClosers();
    if (this.input.withdraw(this)) this.finish();
    // The call's wait may be over already, with the reader yet to come for the answer.
    else this.resumeSoon();
  }

  protected run(): void {
    if (!this.isPending) return;
    if (this.parent) this.parent.resume();
    else runAs(this, () => this.call());
  }

  /** The input's own code may withdraw the call, so the reader is looked for afterwards. */
  private call(): unknown {
    const { input, end, count } = this;
    let answer: unknown;
    try {
      answer = count === undefined ? input.pull(end) : input.skip(end, count);
    } catch (error) {
      const thrown = error instanceof Failure ? error.lend() : error;
      if (thrown instanceof Failure) input.keepLent(thrown);
      if (this.finish()) throw thrown;
      return WAIT;
    }
    if (answer === WAIT || this.finish()) return answer;
    if (count === undefined && answer !== DONE) input.putBack(end, answer);
    return WAIT;
  }

  /** Ends the call. Returns whether its reader is still there. */
  private finish(): boolean {
    const { parent } = this;
    this.isPending = false;
    this.parent = undefined;
    return parent !== undefined;
  }
}
