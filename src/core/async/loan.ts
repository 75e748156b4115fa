import { type Cursor, isDoneOrWait, type Pulled, WAIT, type Wait } from '../cursor';
import { type End, FRONT } from '../ends';
import { AsyncCursor } from './async-cursor';
import { current, runAs, Task } from './task';

/** One reader's use of an input that outlives it. The reader may leave at any moment. */
export interface Loan<T> {
  pull(end: End): Pulled<T>;
  skip(end: End, count: number): Wait | void;
  /** Ends the loan. An item or an error that is on its way goes to the input's next reader. */
  withdraw(): void;
}

export function loanOf<T>(input: Cursor<T>): Loan<T> {
  if (input instanceof AsyncCursor) return new AsyncLoan(input as AsyncCursor<T>);
  return {
    pull: (end) => input.pull(end),
    skip: (end, count) => input.skip(end, count),
    // A sync call is never left half done.
    withdraw() {},
  };
}

/** Calls the input as a task of its own, so that it can see a call through after its reader has gone. */
class AsyncLoan<T> extends Task implements Loan<T> {
  private reader: Task | undefined = undefined;
  private isPending = false;
  /** The present call: a pull at `end`, or a skip if it has a `count`. */
  private end: End = FRONT;
  private count: number | undefined = undefined;

  constructor(private readonly input: AsyncCursor<T>) {
    super();
  }

  pull(end: End): Pulled<T> {
    return this.ask(end, undefined) as Pulled<T>;
  }

  skip(end: End, count: number): Wait | void {
    return this.ask(end, count) as Wait | void;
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

  private ask(end: End, count: number | undefined): unknown {
    if (this.isOrphan) return WAIT;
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
    let answer: Pulled<T> | void;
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
    if (count === undefined && !isDoneOrWait(answer)) input.putBack(end, answer as T);
    return WAIT;
  }
}
