import { abandoning, closeSteps, quietly } from './closing';
import {
  type Closing,
  type Cursor,
  DONE,
  type Done,
  type Inputs,
  type Pulled,
  type Steps,
  WAIT,
  type Wait,
} from './cursor';
import type { End } from './ends';
import type { Size } from './size';
import { NO_STEPS } from './stepper';
import { current, perform, resumeSoon } from './task';
import { Turns } from './turns';
import { Waiter } from './waiter';

// What the task whose turn it is was told to wait for.
const NOTHING = 0;
const STEPS = 1;
const BUDGET = 2;
const CLOSING = 3;
type Pause = typeof NOTHING | typeof STEPS | typeof BUDGET | typeof CLOSING;

/**
 * Makes an async cursor of `steps`. Where a `Stepper` refuses a call made while it is busy, this
 * queues it, so calls are answered in the order they were made.
 */
export class AsyncStepper<T> implements Cursor<T> {
  readonly isAsync = true;
  readonly isSeekable: boolean;
  lastResult: Steps<T>['lastResult'] = undefined;
  private readonly turns = new Turns();
  private keepsTurn = false;
  private waitsFor: Pause = NOTHING;
  /** The item that was ready when the task ran out of budget. */
  private held: T | Done = DONE;
  /** How far a skip by single pulls has come. */
  private skipped = 0;
  private closer: Waiter<unknown> | undefined = undefined;
  private isInterrupted = false;
  private step: Steps<T>['pull'];

  constructor(
    public steps: Steps<T>,
    private input?: Cursor<unknown>,
    readonly depth = input ? input.depth + 1 : 0,
  ) {
    this.isSeekable = steps.isSeekable === true;
    this.step = steps.pull;
  }

  pull(end: End): Pulled<T> {
    if (!this.turns.take()) return WAIT;
    if (this.waitsFor === CLOSING || this.isCutOff) return this.finish();
    let item: Pulled<T>;
    try {
      item = this.waitsFor === BUDGET ? this.takeHeld() : this.step.call(this.steps, end);
    } catch (error) {
      return this.fail(error);
    }
    if (item === WAIT) return this.waitForSteps();
    if (item === DONE || this.isInterrupted) return this.finish();
    if (current.budget-- <= 0) return this.hold(item);
    this.endTurn();
    return item;
  }

  skip(end: End, count: number): Wait | void {
    if (!this.turns.take()) return WAIT;
    let outcome: Done | Wait | void = DONE;
    try {
      if (this.waitsFor !== CLOSING && !this.isCutOff) outcome = this.skipSteps(end, count);
    } catch (error) {
      return this.fail(error);
    }
    if (outcome === WAIT) return WAIT;
    if (outcome === undefined) return this.endTurn();
    return this.finish() === WAIT ? WAIT : undefined;
  }

  size(): Size {
    return this.steps === NO_STEPS ? 0 : this.steps.size?.();
  }

  inputs(): Inputs {
    return this.steps.inputs?.() ?? [this.input];
  }

  close(): Closing {
    if (this.steps === NO_STEPS && this.turns.isFree) return undefined;
    return perform(() => this.closeInTurn());
  }

  closeInTurn(): Done | Wait {
    return this.turns.take() ? this.finish() : WAIT;
  }

  /** Runs `work`, which may pull many times, with no other task's pull in between. */
  inOneTurn<R>(work: () => R | Wait): R | Wait {
    if (!this.turns.take()) return WAIT;
    this.keepsTurn = true;
    let isWaiting = false;
    try {
      const result = work();
      isWaiting = result === WAIT;
      return result;
    } finally {
      this.keepsTurn = false;
      if (!isWaiting) this.endTurn();
    }
  }

  /**
   * Closes without waiting for a turn, after a failure or an abort: pulls that are under way give
   * `DONE` as soon as they can. It never rejects, and gives a promise only if none is in the way.
   */
  abort(): Closing {
    const wasBusy = this.interrupt();
    const closing = quietly(() => this.close());
    return wasBusy ? undefined : closing;
  }

  /** Whether the steps must not be called. A call that they have begun is still seen through. */
  private get isCutOff(): boolean {
    return this.isInterrupted && this.waitsFor !== STEPS;
  }

  private skipSteps(end: End, count: number): Done | Wait | void {
    const { steps } = this;
    if (steps.skip) return steps.skip(end, count) === WAIT ? this.waitForSteps() : undefined;
    while (this.skipped < count) {
      const item = steps.pull(end);
      if (item === WAIT) return this.waitForSteps();
      if (item === DONE || this.isInterrupted) return DONE;
      this.skipped++;
      if (current.budget-- <= 0) return this.waitForBudget();
    }
    this.skipped = 0;
  }

  private waitForSteps(): Wait {
    this.waitsFor = STEPS;
    if (this.isInterrupted) this.interruptAgain();
    return WAIT;
  }

  /** Since the interruption, the steps may have begun another wait or opened another input. */
  private interruptAgain(): void {
    this.steps.interrupt?.();
    for (const input of this.inputs()) {
      if (input instanceof AsyncStepper && !input.isInterrupted) void input.abort();
    }
  }

  private waitForBudget(): Wait {
    this.waitsFor = BUDGET;
    resumeSoon(current.task);
    return WAIT;
  }

  private hold(item: T): Wait {
    this.held = item;
    return this.waitForBudget();
  }

  private takeHeld(): T | Done {
    const { held } = this;
    this.held = DONE;
    return held;
  }

  private endTurn(): void {
    this.waitsFor = NOTHING;
    if (!this.keepsTurn) this.turns.pass();
  }

  private finish(): Done | Wait {
    return this.endTurnAfter(() => this.release());
  }

  /** Throws `error` once the inputs are closed, or at once if other tasks are using them. */
  private fail(error: unknown): Wait {
    const rethrow = (): never => {
      throw error;
    };
    this.endTurnAfter(() => {
      const areBusy = interruptAll(this.inputs());
      const closing = quietly(() => this.release());
      return closing && !areBusy ? closing.then(rethrow) : rethrow();
    });
    return WAIT;
  }

  private endTurnAfter(close: () => Closing): Done | Wait {
    const closer = (this.closer ??= new Waiter(true));
    try {
      if (closer.isWaiting) closer.resume();
      else closer.settle(close());
    } finally {
      if (closer.isWaiting) this.waitsFor = CLOSING;
      else this.endTurn();
    }
    return closer.isWaiting ? WAIT : DONE;
  }

  private release(): Closing {
    const { steps, input } = this;
    this.lastResult ??= steps.lastResult;
    this.steps = NO_STEPS;
    this.step = NO_STEPS.pull;
    this.input = undefined;
    this.held = DONE;
    return closeSteps(steps, input);
  }

  /** Stops this cursor and those under it from giving items. Returns whether any was in use. */
  interrupt(): boolean {
    this.isInterrupted = true;
    const inputs = this.inputs();
    const areBusy = interruptAll(inputs);
    if (this.turns.isFree) return areBusy;
    this.steps.interrupt?.();
    for (const input of inputs) abandoning(input);
    return true;
  }
}

function interruptAll(cursors: Inputs): boolean {
  return (
    cursors.filter((cursor) => cursor instanceof AsyncStepper && cursor.interrupt()).length > 0
  );
}
