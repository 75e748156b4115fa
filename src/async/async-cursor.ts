import type { AsyncHooks } from '../core/async-hooks';
import { Lookahead } from '../core/buffers/lookahead';
import { hasFailed, noteClosing, noteFailure } from '../core/checks/reuse';
import { type Closable, closeProducer } from '../core/closing';
import type {
  AsyncMode,
  Closing,
  Cursor,
  FinalResult,
  Inputs,
  Origin,
  Producer,
  Usage,
} from '../core/cursor';
import type { End } from '../core/ends';
import { EMPTY } from '../core/producer-cursor';
import { DONE, type Done, type Pulled, WAIT, type Wait } from '../core/pulled';
import { minus, plus, type Size } from '../core/size';
import { Failure, STOPPED } from './failure';
import { Mutex } from './mutex';
import { performClose } from './perform';
import { PutBack } from './put-back';
import { abortChain, Shutdown } from './shutdown';
import { NO_SIGNALS, type Signal, SignalWatcher } from './signals';
import {
  abortReported,
  answered,
  closing,
  ended,
  failing,
  failureOf,
  isEmpty,
  isFinal,
  isReadable,
  isSettledAs,
  lent,
  OPEN,
  shutDown,
  type State,
} from './state';
import { current, type Task } from './task';

/**
 * Makes an async cursor of `producer`, which answers calls one at a time, in the order they were
 * made. `./state.ts` has its states. A cursor ends for one of three causes:
 *
 * - `finish`: the data has ended, or the cursor is closed.
 * - `fail`: its producer has thrown.
 * - `shutDown`: an abort, or the end of a cursor above, has reached it.
 *
 * Code that runs for each item compares with `undefined` or `false`: V8 tests truthiness more
 * slowly.
 */
export class AsyncCursor<T> implements Cursor<T> {
  readonly isSeekable: boolean;
  /** Whether `skip` goes all the way down to an array or a range, and so reads no item. */
  readonly skipsUnread: boolean;
  finalResult: FinalResult | undefined = undefined;
  origin: Origin;
  loops = 0;
  readers = 0;
  usage: Usage = 'unread';
  private state: State<T> = OPEN;
  private readonly mutex = new Mutex();
  private readonly watcher: SignalWatcher | undefined;
  /** Producers come in too many shapes for V8 to find their `pull` quickly each time. */
  private produce: Producer<T>['pull'];
  /** How far the present skip has come, if that skip goes by single pulls. */
  private skipped = 0;
  /** How many items the present `skipAllBut` discards. The size may change during a wait. */
  private excess: number | undefined = undefined;
  private isInOneTurn = false;

  constructor(
    readonly mode: AsyncMode,
    public producer: Producer<T> & AsyncHooks,
    private input?: Cursor<unknown>,
    readonly depth = input ? input.depth + 1 : 0,
    signals = input instanceof AsyncCursor ? input.signals : NO_SIGNALS,
    /** The signals that must stop the cursor between calls, if its producer `stopsWhileIdle`. */
    idleSignals = signals,
  ) {
    this.produce = producer.pull;
    this.origin = input ? input.origin : this;
    this.isSeekable = producer.isSeekable === true;
    const passesSkipsOn = input instanceof AsyncCursor && producer.skip !== undefined;
    this.skipsUnread = this.isSeekable || (passesSkipsOn && input.skipsUnread);
    const onAbort = (): void => this.noticeAbort();
    this.watcher =
      signals.length > 0 ? new SignalWatcher(signals, idleSignals, onAbort) : undefined;
    if (this.watcher && producer.stopsWhileIdle) {
      this.watcher.rest(producer);
      this.noticeAbort();
    }
  }

  /** What stands for a cursor that `isOver`: one that is simply done. */
  asDone(): AsyncCursor<never> {
    const cursor = new AsyncCursor(this.mode, EMPTY);
    cursor.state = ended(closing([]));
    cursor.origin = this.origin;
    if (hasFailed(this)) noteFailure(cursor);
    return cursor;
  }

  /** The signals that a helper on this cursor inherits. */
  get signals(): readonly Signal[] {
    return this.watcher && this.state.kind !== 'done' ? this.watcher.signals : NO_SIGNALS;
  }

  /** Whether the cursor was stopped, and all its readers at that time have been told. */
  get isOver(): boolean {
    return isSettledAs('stopped', this.state) && this.mutex.isFree;
  }

  pull(end: End): Pulled<T> {
    if (!this.mutex.acquire()) return WAIT;
    if (!this.isOpen()) return this.answer();
    // Spent on the way down, so that an item is paused where it starts and not in mid-flight.
    current.budget--;
    let item: Pulled<T>;
    try {
      item = this.produce.call(this.producer, end);
    } catch (error) {
      return this.fail(error);
    }
    if (!this.isOpen()) return this.answer();
    if (item === WAIT) return this.wait();
    this.noteUsage(item);
    if (item === DONE) return this.finish();
    if (current.budget <= 0) return this.pause(item);
    this.endTurn();
    return item;
  }

  skip(end: End, count: number): Wait | void {
    const skip = (): Done | Wait | void =>
      this.producer.skip ? this.producer.skip(end, count) : this.skipByPulls(end, count);
    return this.skipInTurn(skip);
  }

  skipAllBut(end: End, count: number): Wait | void {
    return this.skipInTurn(() => {
      const { producer } = this;
      if (producer.skipAllBut) return producer.skipAllBut(end, count);
      // A seekable producer lacks a size only if it has an error to give, which any skip will throw.
      this.excess ??= minus(producer.size?.() ?? Infinity, count);
      return producer.skip?.(end, this.excess);
    });
  }

  /**
   * The size stays the same until a call is answered, so it counts the items that are on their way.
   */
  size(): Size {
    const { state } = this;
    if (isEmpty(state)) return this.skipped;
    if (!isReadable(state) || this.watcher?.aborted) return undefined;
    return plus(this.producer.size?.(), state.kind === 'paused' ? 1 : this.skipped);
  }

  inputs(): Inputs {
    return this.producer.inputs?.() ?? [this.input];
  }

  close(): Closing {
    if (this.isOver || (isSettledAs('done', this.state) && this.mutex.isFree)) return undefined;
    return performClose(() => this.closeInTurn());
  }

  /** Closes after the earlier calls, unless no user is waiting for those. */
  closeInTurn(): Done | Wait {
    const { mutex } = this;
    if (!mutex.acquire()) {
      if (!isReadable(this.state) || !mutex.isAbandoned()) return WAIT;
      // The calls that nobody wants are answered `DONE` afterwards.
      const shutdown = new Shutdown({ isClosing: true });
      mutex.seize();
      this.state = closing([], shutdown);
      this.skipped = 0;
      shutdown.spreadTo(this.dropProducer(shutdown));
      return this.answerOnceClosed(() => shutdown.closeInOrder());
    }
    if (this.isOpen()) return this.finish();
    if (this.state.kind !== 'stopped') return this.answer() === WAIT ? WAIT : DONE;
    this.state = answered(this.state);
    this.endTurn();
    return DONE;
  }

  /**
   * Runs a user's `read`, which may pull many times, with no other task's pull in between. To
   * `read`, a stopped cursor is done.
   */
  inOneTurn<R>(read: () => R | Wait): R | Wait {
    if (!this.mutex.acquire()) return WAIT;
    this.isInOneTurn = true;
    let isWaiting = false;
    try {
      const result = read();
      isWaiting = result === WAIT;
      return result;
    } finally {
      this.isInOneTurn = false;
      if (!isWaiting) this.endTurn();
    }
  }

  /** Ends this cursor alone, without waiting for a turn. Returns the inputs to shut down next. */
  shutDown(shutdown: Shutdown): Inputs {
    const { state, mutex } = this;
    if (shutdown.isClosing && !mutex.isAbandoned()) {
      shutdown.add(this);
      return [];
    }
    const abort = this.watcher?.aborted;
    if (abort && isReadable(state)) noteFailure(this);
    this.state = shutDown(state, shutdown, abort);
    this.skipped = 0;
    this.watcher?.rest(EMPTY);
    mutex.flush(() => (this.state = shutdown.isReported ? abortReported(this.state) : this.state));
    if (isReadable(state)) return this.dropProducer(shutdown);
    if (isFinal(state)) return [];
    state.shutdown?.closeAtOnce();
    return state.inputs;
  }

  noticeAbort(): void {
    const abort = this.watcher?.aborted;
    if (abort && !isFinal(this.state)) abortChain(this, abort, !this.mutex.isFree);
  }

  /**
   * Takes back the call of `task`. Returns false if the call has begun, and must be seen through.
   */
  withdraw(task: Task): boolean {
    if (this.mutex.withdraw(task)) return true;
    if (this.state !== OPEN || !this.producer.withdraw) return false;
    this.producer.withdraw();
    this.endTurn();
    return true;
  }

  /** Undoes the pull that gave `item`, whose reader has gone. */
  putBack(end: End, item: T): void {
    if (this.producer instanceof Lookahead) return this.producer.putBack(end, item);
    // The producer moves to a cursor of its own, so that other cursors pay nothing for this.
    const rest = new AsyncCursor(this.mode, this.producer, this.input, this.depth, NO_SIGNALS);
    rest.origin = this.origin;
    this.setProducer(new PutBack(rest, this.skipsUnread), rest);
    this.putBack(end, item);
  }

  /**
   * Keeps the failure that a borrower was just thrown, until the borrower has given it to a user.
   */
  keepLent(failure: Failure): void {
    this.state = lent(this.state, failure);
  }

  private isOpen(): boolean {
    if (this.watcher !== undefined) this.noticeAbort();
    return this.state === OPEN;
  }

  /** Answers a call that did not find this cursor open. */
  private answer(): Pulled<T> {
    const { state } = this;
    if (state.kind === 'paused') {
      this.state = OPEN;
      this.endTurn();
      return state.item;
    }
    if (!isFinal(state)) return this.wait();
    this.state = answered(state);
    this.skipped = 0;
    this.endTurn();
    const failure = failureOf(state);
    if (failure) throw failure;
    if (state.kind === 'done' || this.isInOneTurn) return DONE;
    throw STOPPED;
  }

  private wait(): Wait {
    if (this.watcher !== undefined) this.watcher.listen();
    return WAIT;
  }

  private pause(item: T): Wait {
    this.state = { kind: 'paused', item };
    current.task.resumeSoon();
    return WAIT;
  }

  private endTurn(): void {
    if (this.watcher !== undefined) this.watcher.rest(this.producer);
    if (this.isInOneTurn === false) this.mutex.release();
  }

  private skipInTurn(skip: () => Done | Wait | void): Wait | void {
    if (!this.mutex.acquire()) return WAIT;
    const answer = this.isOpen() ? this.runSkip(skip) : this.answer();
    if (answer === WAIT) return WAIT;
    this.skipped = 0;
    this.excess = undefined;
  }

  private runSkip(skip: () => Done | Wait | void): unknown {
    let outcome: Done | Wait | void;
    try {
      outcome = skip();
    } catch (error) {
      return this.fail(error);
    }
    if (!this.isOpen()) return this.answer();
    if (outcome === WAIT) return this.wait();
    return outcome === DONE ? this.finish() : this.endTurn();
  }

  private skipByPulls(end: End, count: number): Done | Wait | void {
    while (this.skipped < count && this.isOpen()) {
      const item = this.producer.pull(end);
      if (item === WAIT) return WAIT;
      this.noteUsage(item);
      if (item === DONE) return DONE;
      this.skipped++;
      if (--current.budget <= 0) {
        current.task.resumeSoon();
        return WAIT;
      }
    }
  }

  private noteUsage(item: T | Done): void {
    if (this.usage === 'maybe empty') this.usage = item === DONE ? 'empty' : 'read';
  }

  /** Closes the inputs in order, each in its turn, and then answers `DONE`. */
  private finish(): Done | Wait {
    const { producer, input } = this;
    this.state = closing(this.inputs());
    noteClosing(this);
    this.setProducer(EMPTY, undefined);
    return this.answerOnceClosed(() => closeProducer(producer, input));
  }

  /** Stops the inputs, and throws once they have closed. Only a true error waits for that. */
  private fail(error: unknown): Done | Wait {
    // If the cursor was stopped meanwhile, that is why the producer threw.
    if (this.state !== OPEN) return this.answer() as Done | Wait;
    const own = error === STOPPED ? undefined : Failure.of(error);
    const abort = own?.isAbort ? own : this.watcher?.aborted;
    const shutdown = new Shutdown({ abort, isReported: true });
    if (own ?? abort) noteFailure(this);
    this.state = failing(own ?? abort, shutdown);
    shutdown.spreadTo(this.dropProducer(shutdown));
    return this.answerOnceClosed(() =>
      own && !abort ? shutdown.closeInOrder() : shutdown.closeAtOnce(),
    );
  }

  private answerOnceClosed(close: () => Closing): Done | Wait {
    const { task } = current;
    const end = (failure?: Failure): void => void (this.state = ended(this.state, failure));
    const wake = (failure?: Failure): void => {
      end(failure);
      task.resume();
    };
    try {
      const closed = close();
      if (closed) {
        closed.then(
          () => wake(),
          (error: unknown) => wake(new Failure(error)),
        );
      } else end();
    } catch (error) {
      end(new Failure(error));
    }
    // A shutdown may end the wait first, and the task must not go on in the shutdown's context.
    if (!isFinal(this.state)) task.suspend();
    return this.answer() as Done | Wait;
  }

  private dropProducer(shutdown: Shutdown): Inputs {
    const { producer } = this;
    const inputs = this.inputs();
    this.setProducer(EMPTY, undefined);
    producer.endReadings?.();
    producer.stop?.(shutdown.reason);
    if (producer.close) shutdown.add(producer as Closable, producer.isBusy);
    return inputs;
  }

  private setProducer(producer: Producer<T>, input: Cursor<unknown> | undefined): void {
    this.producer = producer;
    this.produce = producer.pull;
    this.input = input;
  }
}
