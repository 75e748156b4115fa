import { isTooDeep, tooDeepError } from '../core/checks/stack-overflow';
import type { Closing, Ending, Producer } from '../core/cursor';
import type { End } from '../core/ends';
import { isDoneOrWait, type Pulled, WAIT, type Wait } from '../core/pulled';
import { plus, type Size } from '../core/size';
import { AsyncCursor } from './async-cursor';
import type { Failure } from './interruptions';
import { current, resumeSoon, runAs, soon, Task } from './task';

/** How many async cursors may call each other on one stack. Closing one takes a dozen calls. */
const MAX_ASYNC_DEPTH = 100;

/** How many trampolines are handing an answer up on the present stack. */
let answering = 0;

/**
 * Makes each call on `input` from an empty stack, if it would else come too far down one. So an
 * async chain may have any depth.
 */
export function guardStack<T>(input: AsyncCursor<T>, depth: number): AsyncCursor<T> {
  if (depth + input.depth < MAX_ASYNC_DEPTH) return input;
  return new AsyncCursor(input.mode, new Trampoline(input), input, 0);
}

class Trampoline<T> extends Task implements Producer<T> {
  readonly isSeekable: boolean;
  readonly skip: Producer<T>['skip'];
  readonly ending: Ending | undefined;
  private caller: Task | undefined = undefined;
  /** The call that is under way. */
  private call: (() => unknown) | undefined = undefined;
  /** What came of it, until the caller is back for that. */
  private outcome: { readonly answer: unknown } | Failure | undefined = undefined;
  /** During a skip: the size before it, which the caller must see when it repeats its call. */
  private beforeSkip: { readonly size: Size } | undefined = undefined;

  constructor(private readonly input: AsyncCursor<T>) {
    super();
    this.isSeekable = input.isSeekable;
    this.ending = input.ending;
    this.skip = input.skipsUnread
      ? (end, count) => this.relaySkip(() => input.skip(end, count))
      : undefined;
  }

  pull(end: End): Pulled<T> {
    return this.relay(() => this.input.pull(end));
  }

  skipAllBut(end: End, count: number): Wait | void {
    return this.relaySkip(() => this.input.skipAllBut(end, count));
  }

  size(): Size {
    const { outcome, beforeSkip } = this;
    if (outcome && 'error' in outcome) return undefined;
    if (beforeSkip) return beforeSkip.size;
    try {
      return plus(this.input.size(), outcome && !isDoneOrWait(outcome.answer) ? 1 : 0);
    } catch (error) {
      // A size cannot wait, so it does go down the whole chain on one stack.
      if (!isTooDeep(error)) throw error;
      void soon(() => this.input.stop());
      throw tooDeepError(error);
    }
  }

  close(): Closing {
    return soon(() => this.input.close());
  }

  resume(): void {
    if (!this.call) return;
    try {
      const answer = runAs(this, this.call);
      if (answer === WAIT) return;
      this.outcome = { answer };
    } catch (error) {
      this.outcome = { error };
    }
    this.call = undefined;
    this.wake(this.caller as Task);
  }

  /** At once if the stack allows, so that an abort cannot catch an item between two cursors. */
  private wake(caller: Task): void {
    if (answering > MAX_ASYNC_DEPTH) return resumeSoon(caller);
    answering++;
    caller.resume();
    answering--;
  }

  private relaySkip(skip: () => Wait | void): Wait | void {
    this.beforeSkip ??= { size: this.size() };
    if (this.relay(skip) === WAIT) return WAIT;
    this.beforeSkip = undefined;
  }

  private relay<R>(call: () => R | Wait): R | Wait {
    const { outcome } = this;
    if (outcome) {
      this.outcome = undefined;
      if ('error' in outcome) throw outcome.error;
      return outcome.answer as R;
    }
    if (!this.call) {
      this.call = call;
      this.caller = current.task;
      resumeSoon(this);
    }
    return WAIT;
  }
}
