import { isObject, requireOptions } from './arguments';
import { AsyncStepper } from './async-stepper';
import { ignore } from './closing';
import { type Closing, type Pulled, type Steps, WAIT, type Wait } from './cursor';
import type { End } from './ends';
import { wrongType } from './errors';
import type { Size } from './size';
import { current, resumeSoon, runAs, type Task } from './task';

/** An `AbortSignal`, spelled so that it needs neither Node's types nor the DOM's. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

export interface AbortOptions {
  /** On abort, the pending or next pull rejects with its reason, and the source is closed. */
  readonly signal?: Signal | undefined;
}

export function readSignal(caller: string, options: AbortOptions | undefined): Signal | undefined {
  const { signal } = requireOptions(caller, options);
  if (signal === undefined || signal === null) return undefined;
  if (isObject(signal) && typeof signal.addEventListener === 'function') return signal;
  const advice = "From an AbortController, pass its 'signal'.";
  throw wrongType(caller, 'an AbortSignal as signal', signal, advice);
}

export function abortable<T>(input: AsyncStepper<T>, signal: Signal | undefined): AsyncStepper<T> {
  return signal ? new AsyncStepper(new Abortable(input, signal), input) : input;
}

/**
 * Pulls the input as a task of its own, on behalf of the task that asked. So on abort that one can
 * leave at once, and this one stays to see the input's pull through, however long it takes.
 */
class Abortable<T> implements Steps<T>, Task {
  readonly isSeekable: boolean;
  nextInLine: Task | undefined = undefined;
  /** The task that is waiting for the input, and the call that it made. */
  private asker: Task | undefined = undefined;
  private unanswered: () => unknown = ignore;
  private stopClosing: () => void = ignore;

  constructor(
    private readonly input: AsyncStepper<T>,
    private readonly signal: Signal,
  ) {
    this.isSeekable = input.isSeekable;
    if (signal.aborted) this.onAbort();
    else signal.addEventListener('abort', this.onAbort);
  }

  get lastResult(): Steps<T>['lastResult'] {
    return this.input.lastResult;
  }

  pull(end: End): Pulled<T> {
    return this.ask(() => this.input.pull(end));
  }

  skip(end: End, count: number): Wait | void {
    return this.ask(() => this.input.skip(end, count));
  }

  size(): Size {
    // Not 0, or a helper might answer without the pull that rejects.
    return this.signal.aborted ? undefined : this.input.size();
  }

  close(): Closing {
    if (this.signal.aborted) return undefined;
    const stopListening = (): void => this.signal.removeEventListener('abort', this.onAbort);
    const closing = this.input.close();
    if (!closing) return stopListening();
    const aborted = new Promise<void>((resolve) => (this.stopClosing = resolve));
    return Promise.race([closing, aborted]).finally(stopListening);
  }

  resume(): void {
    const { asker } = this;
    this.asker = undefined;
    if (asker) asker.resume();
    else this.finishAlone();
  }

  private readonly onAbort = (): void => {
    this.signal.removeEventListener('abort', this.onAbort);
    void this.input.abort();
    this.stopClosing();
    if (this.asker) resumeSoon(this.asker);
    this.asker = undefined;
  };

  private ask<R>(call: () => R | Wait): R | Wait {
    const { signal } = this;
    const answer = signal.aborted ? WAIT : this.asThisTask(call);
    if (answer === WAIT && !signal.aborted) this.asker = current.task;
    // Checked after the call too, as the input's own code may abort.
    if (signal.aborted) throw signal.reason;
    return answer;
  }

  private finishAlone(): void {
    try {
      runAs(this, this.unanswered);
    } catch {
      // The asker has had the signal's reason.
    }
  }

  private asThisTask<R>(call: () => R): R {
    const { task } = current;
    current.task = this;
    try {
      const answer = call();
      if (answer === WAIT) this.unanswered = call;
      return answer;
    } finally {
      current.task = task;
    }
  }
}
