import type { AsyncHooks } from '../core/async-hooks';
import { closeProducer } from '../core/closing';
import type { AsyncMode, Closing, Cursor, Ending, Inputs, Producer } from '../core/cursor';
import type { End } from '../core/ends';
import { EMPTY } from '../core/producer-cursor';
import { DONE, type Done, type Pulled, WAIT, type Wait } from '../core/pulled';
import { minus, plus, type Size } from '../core/size';
import { Aborted, STOPPED } from './interruptions';
import { Mutex } from './mutex';
import { PutBack } from './put-back';
import { Shutdown } from './shutdown';
import { type Signal, SignalWatcher } from './signals';
import { type Final, OPEN, SETTLED, type State } from './state';
import { current, perform, resumeSoon, soon, type Task } from './task';

const NO_SIGNALS: readonly Signal[] = [];

/**
 * Makes an async cursor of `producer`. It answers calls one at a time, in the order they were made.
 * `./state.ts` sets out its states.
 *
 * Code that runs for each item compares with `undefined` or `false`: V8 tests truthiness more slowly.
 */
export class AsyncCursor<T> implements Cursor<T> {
  readonly isSeekable: boolean;
  /** Whether `skip` goes all the way down to an array or a range, and so reads no item. */
  readonly skipsUnread: boolean;
  readonly ending: Ending | undefined;
  private state: State<T> = OPEN;
  private readonly mutex = new Mutex();
  private readonly watcher: SignalWatcher | undefined;
  /** Producers come in too many shapes for V8 to find their `pull` quickly each time. */
  private produce: Producer<T>['pull'];
  /** How far the present skip has come, if it goes by single pulls. */
  private skipped = 0;
  private isInOneTurn = false;

  constructor(
    readonly mode: AsyncMode,
    public producer: Producer<T> & AsyncHooks,
    private input?: Cursor<unknown>,
    readonly depth = input ? input.depth + 1 : 0,
    signals = input instanceof AsyncCursor ? input.signals : NO_SIGNALS,
  ) {
    this.produce = producer.pull;
    this.ending = producer.ending;
    this.isSeekable = producer.isSeekable === true;
    const passesSkipsOn = input instanceof AsyncCursor && producer.skip !== undefined;
    this.skipsUnread = this.isSeekable || (passesSkipsOn && input.skipsUnread);
    this.watcher =
      signals.length > 0 ? new SignalWatcher(signals, () => this.noticeAbort()) : undefined;
    if (this.watcher && producer.stopsWhileIdle) {
      this.watcher.listen(true);
      this.noticeAbort();
    }
  }

  /** A cursor with no items, which is already closed. */
  static done(mode: AsyncMode): AsyncCursor<never> {
    const cursor = new AsyncCursor(mode, EMPTY);
    cursor.state = SETTLED.done;
    return cursor;
  }

  /** The signals that a helper on this cursor inherits. */
  get signals(): readonly Signal[] {
    return this.watcher && this.state.kind !== 'done' ? this.watcher.signals : NO_SIGNALS;
  }

  /** Whether it was stopped, and all who were reading it then have been told. */
  get isOver(): boolean {
    return this.state === SETTLED.stopped && this.mutex.isFree;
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
    if (item === DONE) return this.finish();
    if (current.budget <= 0) return this.pause(item);
    this.endTurn();
    return item;
  }

  skip(end: End, count: number): Wait | void {
    return this.skipInTurn(() =>
      this.producer.skip ? this.producer.skip(end, count) : this.skipByPulls(end, count),
    );
  }

  skipAllBut(end: End, count: number): Wait | void {
    return this.skipInTurn(() => {
      const { producer } = this;
      if (producer.skipAllBut) return producer.skipAllBut(end, count);
      // These producer lack a size only if they have an error to give, which any skip will throw.
      return producer.skip?.(end, minus(producer.size?.() ?? Infinity, count));
    });
  }

  /** It stays the same until a call is answered, so it counts the items that are on their way. */
  size(): Size {
    const { state } = this;
    if (state.kind === 'closing' || state === SETTLED.done) return this.skipped;
    if (state.kind !== 'open' && state.kind !== 'paused') return undefined;
    if (this.watcher?.aborted) return undefined;
    return plus(this.producer.size?.(), state.kind === 'paused' ? 1 : this.skipped);
  }

  inputs(): Inputs {
    return this.producer.inputs?.() ?? [this.input];
  }

  close(): Closing {
    if (this.mutex.isFree && (this.state === SETTLED.done || this.isOver)) return undefined;
    return perform(() => this.closeInTurn());
  }

  closeInTurn(): Done | Wait {
    if (!this.mutex.acquire()) {
      if (this.mutex.isBehindOrphan) this.stop();
      return WAIT;
    }
    if (this.isOpen()) return this.finish();
    if (this.state.kind !== 'stopped') return this.answer() === WAIT ? WAIT : DONE;
    this.state = SETTLED.stopped;
    this.endTurn();
    return DONE;
  }

  /**
   * Runs a user's `read`, which may pull many times, with no other task's pull in between. To it,
   * a stopped cursor is done.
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

  /** Stops this cursor and all that it owns, without waiting for a turn or for any source. */
  stop(cause?: Aborted): void {
    const shutdown = new Shutdown();
    // If a call is here to be given the reason, the cursors under this one need not give it too.
    const isReported = !this.mutex.isFree;
    AsyncCursor.haltAll(this.halt(cause, shutdown), cause, shutdown, isReported);
    shutdown.closeAtOnce();
  }

  /** Takes back the call of `task`. Returns false if it has begun, and must be seen through. */
  withdraw(task: Task): boolean {
    if (this.mutex.withdraw(task)) return true;
    if (this.state !== OPEN || !this.producer.withdraw) return false;
    this.producer.withdraw();
    this.endTurn();
    return true;
  }

  /** Undoes the pull that gave `item`, whose reader has gone. */
  putBack(end: End, item: T): void {
    if (this.producer instanceof PutBack) return this.producer.putBack(end, item);
    // The producer move to a cursor of their own, so that other cursors pay nothing for this.
    const rest = new AsyncCursor(this.mode, this.producer, this.input, this.depth, NO_SIGNALS);
    this.setProducer(new PutBack(rest, this.skipsUnread), rest);
    this.putBack(end, item);
  }

  /** Undoes the call that threw `error`, whose reader has gone. */
  putBackError(error: unknown): void {
    if (error !== STOPPED) this.state = { kind: 'stopped', failure: { error } };
  }

  private isOpen(): boolean {
    if (this.watcher !== undefined) this.noticeAbort();
    return this.state === OPEN;
  }

  private noticeAbort(): void {
    const aborted = this.watcher?.aborted;
    if (aborted && !isFinal(this.state)) this.stop(aborted);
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
    this.state = SETTLED[state.kind];
    this.skipped = 0;
    this.endTurn();
    const { error } = state.failure ?? { error: STOPPED };
    const isDone = error === STOPPED && (state.kind === 'done' || this.isInOneTurn);
    if (isDone) return DONE;
    throw error;
  }

  private wait(): Wait {
    if (this.watcher !== undefined) this.watcher.listen(true);
    return WAIT;
  }

  private pause(item: T): Wait {
    this.state = { kind: 'paused', item };
    resumeSoon(current.task);
    return WAIT;
  }

  private endTurn(): void {
    if (this.watcher !== undefined) this.watcher.listen(this.producer.stopsWhileIdle === true);
    if (this.isInOneTurn === false) this.mutex.release();
  }

  private skipInTurn(skip: () => Done | Wait | void): Wait | void {
    if (!this.mutex.acquire()) return WAIT;
    const answer = this.isOpen() ? this.runSkip(skip) : this.answer();
    if (answer === WAIT) return WAIT;
    this.skipped = 0;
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
      if (item === DONE) return DONE;
      this.skipped++;
      if (--current.budget <= 0) {
        resumeSoon(current.task);
        return WAIT;
      }
    }
  }

  /** Closes the inputs in order, each in its turn, and then answers `DONE`. */
  private finish(): Done | Wait {
    const { producer, input } = this;
    this.state = { kind: 'closing', inputs: this.inputs() };
    this.setProducer(EMPTY, undefined);
    try {
      this.settleAfter(closeProducer(producer, input), SETTLED.done);
    } catch (error) {
      this.settleAfter(undefined, { kind: 'done', failure: { error } });
    }
    return this.answer() as Done | Wait;
  }

  /** Stops the inputs, and throws `error` once they have closed, if it is safe to wait for that. */
  private fail(error: unknown): Done | Wait {
    // If it was stopped meanwhile, that is why the producer threw.
    if (this.state !== OPEN) return this.answer() as Done | Wait;
    const cause = error instanceof Aborted ? error : this.watcher?.aborted;
    const failure = { error: error === STOPPED ? (cause ?? error) : error };
    const shutdown = new Shutdown();
    this.state = { kind: 'failing', failure, shutdown };
    AsyncCursor.haltAll(this.dropProducer(cause, shutdown), cause, shutdown, true);
    const mayWait = !cause && error !== STOPPED && !shutdown.isBusy;
    const closing = mayWait ? shutdown.closeInOrder() : shutdown.closeAtOnce();
    this.settleAfter(closing, { kind: 'stopped', failure });
    return this.answer() as Done | Wait;
  }

  /** Ends closing or failing, unless a stop does so first. */
  private settleAfter(closing: Closing, final: Final): void {
    const { task } = current;
    const wake = (outcome: Final): void => {
      if (!isFinal(this.state)) this.state = outcome;
      task.resume();
    };
    if (closing) {
      closing.then(
        () => wake(final),
        (error: unknown) => wake({ kind: final.kind, failure: { error } }),
      );
    } else if (!isFinal(this.state)) {
      this.state = final;
    }
  }

  /** A loop and not a recursion, so that a chain may have any depth. */
  private static haltAll(
    inputs: Inputs,
    cause: Aborted | undefined,
    shutdown: Shutdown,
    isReported: boolean,
  ): void {
    const pending = [...inputs].reverse();
    while (pending.length > 0) {
      const cursor = pending.pop();
      if (cursor instanceof AsyncCursor) {
        for (const input of [...cursor.halt(cause, shutdown)].reverse()) pending.push(input);
        if (isReported) cursor.forgetAbort();
      } else if (cursor) {
        shutdown.add(cursor);
      }
    }
  }

  /** Stops this cursor alone, and wakes its callers. Returns the inputs to stop next. */
  private halt(cause: Aborted | undefined, shutdown: Shutdown): Inputs {
    const { state, watcher } = this;
    this.mutex.flushSoon();
    watcher?.listen(false);
    if (isFinal(state)) return [];
    shutdown.isBusy ||= !this.mutex.isFree;
    if (state.kind === 'closing') {
      this.state = SETTLED.done;
      this.skipped = 0;
      return state.inputs;
    }
    if (state.kind === 'failing') {
      this.state = { kind: 'stopped', failure: state.failure };
      state.shutdown.closeAtOnce();
      return [];
    }
    const aborted = watcher?.aborted;
    this.state = aborted ? { kind: 'stopped', failure: { error: aborted } } : SETTLED.stopped;
    return this.dropProducer(cause, shutdown);
  }

  /** Keeps the reason of an abort only for the calls that are waiting here now. */
  private forgetAbort(): void {
    const { state } = this;
    if (!isFinal(state) || !(state.failure?.error instanceof Aborted)) return;
    const forget = (): void => void (this.state = SETTLED.stopped);
    if (this.mutex.isFree) forget();
    else void soon(forget);
  }

  private dropProducer(cause: Aborted | undefined, shutdown: Shutdown): Inputs {
    const { producer } = this;
    const inputs = this.inputs();
    this.setProducer(EMPTY, undefined);
    producer.stop?.(cause?.reason);
    if (producer.close) shutdown.add({ close: () => producer.close?.() });
    return inputs;
  }

  private setProducer(producer: Producer<T>, input: Cursor<unknown> | undefined): void {
    this.producer = producer;
    this.produce = producer.pull;
    this.input = input;
  }
}

function isFinal(state: State<unknown>): state is Final {
  return state.kind === 'done' || state.kind === 'stopped';
}
