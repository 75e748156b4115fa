import { AsyncStepper } from './async-stepper';
import { abandoning } from './closing';
import {
  type Closing,
  type Cursor,
  type Inputs,
  type Pulled,
  type Steps,
  WAIT,
  type Wait,
} from './cursor';
import { stepperOf } from './derive';
import type { End } from './ends';
import type { Size } from './size';
import { Stepper } from './stepper';
import { perform } from './task';
import { Waiter } from './waiter';

/** A pull goes down a chain by recursion. This many cursors are sure to fit on the stack. */
const SAFE_DEPTH = 1000;

/** Closing an async cursor takes a dozen calls, so these get their landings sooner. */
const SAFE_ASYNC_DEPTH = 100;

/** Puts a landing on a chain that has grown deep since the last one. */
export function withLanding<T>(cursor: Cursor<T>): Cursor<T> {
  if (cursor.depth < SAFE_ASYNC_DEPTH) return cursor;
  if (cursor instanceof AsyncStepper) {
    return new AsyncStepper<T>(new AsyncLanding(cursor as AsyncStepper<T>));
  }
  return cursor.depth < SAFE_DEPTH ? cursor : new Stepper(new Landing(cursor));
}

/** Passes every call on. If the stack runs out under it, it closes the sources and says why. */
class Landing<T> implements Steps<T> {
  readonly isSeekable: boolean;
  /** Found beforehand, because closing cannot get down a chain that pulling could not. */
  readonly sources: Inputs;

  constructor(protected readonly input: Cursor<T>) {
    this.isSeekable = input.isSeekable;
    this.sources = sourcesOf(input);
  }

  pull(end: End): Pulled<T> {
    return this.descend(() => this.input.pull(end));
  }

  skip(end: End, count: number): Wait | void {
    return this.descend(() => this.input.skip(end, count));
  }

  size(): Size {
    return this.descend(() => this.input.size());
  }

  workAhead(): number {
    return 0;
  }

  close(): Closing {
    return this.descend(() => this.input.close());
  }

  private descend<R>(call: () => R): R {
    try {
      return call();
    } catch (error) {
      if (!isStackOverflow(error) && !(error instanceof TooDeepError)) throw error;
      for (const source of this.sources) abandoning(source);
      throw error instanceof TooDeepError ? error : new TooDeepError(error);
    }
  }
}

/** An async chain can go on from an empty stack, as a task of its own. */
class AsyncLanding<T> extends Landing<T> {
  private readonly waiter = new Waiter<unknown>(true);
  private isInterrupted = false;

  constructor(protected override readonly input: AsyncStepper<T>) {
    super(input);
  }

  override pull(end: End): Pulled<T> {
    return this.relay(() => this.input.pull(end));
  }

  override skip(end: End, count: number): Wait | void {
    return this.relay(() => this.input.skip(end, count));
  }

  override close(): Closing {
    return Promise.resolve().then(() => this.input.close());
  }

  interrupt(): void {
    if (this.isInterrupted) return;
    this.isInterrupted = true;
    void Promise.resolve().then(() => this.input.abort());
  }

  private relay<R>(call: () => R | Wait): R | Wait {
    const { waiter } = this;
    if (waiter.isWaiting) return waiter.resume() as R;
    waiter.settle(Promise.resolve(call).then(perform));
    return WAIT;
  }
}

class TooDeepError extends RangeError {
  constructor(cause: unknown) {
    super(
      `This chain is too deep to run. The limit is the stack, which is sure to hold ${SAFE_DEPTH} ` +
        'helpers. Put a loop of steps inside one callback, or start again from an array.',
      { cause },
    );
  }
}

function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack size|too much recursion/.test(error.message);
}

function sourcesOf(top: Cursor<unknown>): Inputs {
  const sources = new Set<Cursor<unknown> | undefined>();
  // A Set's iterator also visits what is added on the way.
  const reached = new Set([top]);
  for (const cursor of reached) {
    const steps = stepperOf(cursor)?.steps;
    const inputs = cursor.inputs().filter((input) => input !== undefined);
    if (steps instanceof Landing) steps.sources.forEach((source) => sources.add(source));
    else if (inputs.length === 0) sources.add(cursor);
    else inputs.forEach((input) => reached.add(input));
  }
  return [...sources];
}
