import type { AsyncHooks } from '../core/async-hooks';
import { explainOverflow } from '../core/checks/stack-overflow';
import type { Closing, Producer } from '../core/cursor';
import type { End } from '../core/ends';
import { isDoneOrWait, type Pulled, WAIT, type Wait } from '../core/pulled';
import { plus, type Size } from '../core/size';
import { AsyncCursor } from './async-cursor';
import { Failure } from './failure';
import { abortChain } from './shutdown';
import { current, runAs, soon, Task } from './task';

/** How many async cursors may call each other on one stack. Closing one takes a dozen calls. */
const MAX_ASYNC_DEPTH = 100;

/** How many trampolines are handing an answer up on the present stack. */
let answering = 0;

/**
 * Makes each call on `input` from an empty stack, if the call would otherwise lie too deep. So an
 * async chain may have any depth.
 */
export function guardStack<T>(input: AsyncCursor<T>, depth: number): AsyncCursor<T> {
  if (depth + input.depth < MAX_ASYNC_DEPTH) return input;
  const cursor = new AsyncCursor(input.mode, new Trampoline(input), input, 0);
  cursor.finalResult = input.finalResult;
  return cursor;
}

class Trampoline<T> extends Task implements Producer<T>, AsyncHooks {
  readonly isSeekable: boolean;
  readonly holdsResource = false;
  parent: Task | undefined = undefined;
  /** The call that is under way. */
  private call: (() => unknown) | undefined = undefined;
  /** What came of the call, until the caller is back for it. */
  private outcome: { readonly answer: unknown } | { readonly error: unknown } | undefined =
    undefined;
  private isSkipping = false;

  constructor(private readonly input: AsyncCursor<T>) {
    super();
    this.isSeekable = input.isSeekable;
  }

  pull(end: End): Pulled<T> {
    return this.relay(false, () => this.input.pull(end));
  }

  skip(end: End, count: number): Wait | void {
    return this.relay(true, () => this.input.skip(end, count));
  }

  skipAllBut(end: End, count: number): Wait | void {
    return this.relay(true, () => this.input.skipAllBut(end, count));
  }

  size(): Size {
    const { outcome } = this;
    // A skip does not say how many items it found, and the caller counts them until it is back.
    if (outcome && ('error' in outcome || this.isSkipping)) return undefined;
    try {
      return plus(this.input.size(), outcome && !isDoneOrWait(outcome.answer) ? 1 : 0);
    } catch (error) {
      // A size cannot wait, so asking for one goes down the whole chain on one stack.
      const overflow = explainOverflow(error);
      if (overflow) void soon(() => abortChain(this.input, new Failure(overflow)));
      throw overflow ?? error;
    }
  }

  stop(): void {
    this.parent = undefined;
  }

  close(): Closing {
    return soon(() => this.input.close());
  }

  protected run(): void {
    if (!this.call) return;
    try {
      const answer = runAs(this, this.call);
      if (answer === WAIT) return;
      this.outcome = { answer };
    } catch (error) {
      this.outcome = { error };
    }
    this.call = undefined;
    if (this.parent) this.handUp(this.parent);
  }

  /**
   * Resumes the caller at once if the stack allows, so that an abort cannot catch an item between
   * two cursors.
   */
  private handUp(caller: Task): void {
    if (answering > MAX_ASYNC_DEPTH) return caller.resumeSoon();
    answering++;
    caller.resume();
    answering--;
  }

  private relay<R>(isSkipping: boolean, call: () => R | Wait): R | Wait {
    const { outcome } = this;
    if (outcome) {
      this.outcome = undefined;
      if ('error' in outcome) throw outcome.error;
      return outcome.answer as R;
    }
    if (!this.call) {
      this.call = call;
      this.isSkipping = isSkipping;
      this.parent = current.task;
      this.resumeSoon();
    }
    return WAIT;
  }
}
