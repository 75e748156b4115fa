import { requireRoom } from '../core/buffers/buffer-limit';
import { Deque } from '../core/buffers/deque';
import { isObject, requireFunction, requireInteger } from '../core/checks/arguments';
import { FIRST_NEGATIVE, reportNegativeIndex } from '../core/checks/negative-index';
import type { Callback, Closing, Cursor, Loan, Producer } from '../core/cursor';
import { derive } from '../core/derive';
import { BACK, type End, FRONT, opposite } from '../core/ends';
import { DONE, type Pulled, WAIT } from '../core/pulled';
import { atMost, lastIndex, plus, type Size } from '../core/size';
import { map } from '../helpers/adapters/map';
import { Aborted, type Failure, STOPPED } from './interruptions';
import { isThenable } from './promise-waiter';
import { current, resumeSoon, runAs, Task } from './task';

/** `map` with a second argument, which is its options or else a `thisArg`. */
export function concurrentMap<T>(
  input: Cursor<T>,
  fn: Callback<T>,
  second: unknown,
): Cursor<unknown> {
  requireFunction('map', fn, input);
  const concurrency = isObject(second) ? second.concurrency : undefined;
  if (concurrency === undefined) return map(input, fn, second);
  if (concurrency !== Infinity) {
    requireInteger('map(fn, { concurrency })', concurrency, 1, Infinity, input);
  }
  if (concurrency === 1) return map(input, fn);
  return derive(input, new ConcurrentMap(input, fn, concurrency as number));
}

/** One item that has been read ahead. */
interface Job {
  state: 'unstarted' | 'running' | 'done' | 'failed';
  /** The item until the callback has answered, and then its result or its error. */
  value: unknown;
  readonly index: number;
  readonly end: End;
}

/** It reads ahead as a task of its own, so that a silent input holds up no result that is ready. */
class ConcurrentMap<T> extends Task implements Producer<unknown> {
  /** The jobs at each end, in the order they were read. */
  private readonly windows = [new Deque<Job>(), new Deque<Job>()];
  private readonly isRead = [false, false];
  /** Whether a callback has failed at each end. */
  private readonly hasFailed = [false, false];
  private readonly indexes: [number, number];
  private readonly loan: Loan;
  /** How the input ended, once it has. */
  private outcome: typeof DONE | Failure | undefined = undefined;
  /** The input's own error comes in its place in the sequence. Any other comes at once. */
  private isInterrupted = false;
  /** The end at which a pull of the input is under way. */
  private readingAt: End | undefined = undefined;
  private isRefillDue = false;
  /** The end that was pulled last, and the task that waits there, if one does. */
  private wanted: End = FRONT;
  private reader: Task | undefined = undefined;

  constructor(
    private readonly input: Cursor<T>,
    private readonly callback: Callback<T>,
    private readonly concurrency: number,
  ) {
    super();
    this.indexes = [0, lastIndex(input.size())];
    this.loan = input.mode.loan();
  }

  pull(end: End): Pulled<unknown> {
    if (!this.isRead[end]) requireRoom(atMost(this.input.size(), this.concurrency));
    this.isRead[end] = true;
    this.wanted = end;
    this.reader = undefined;
    if (!this.hasAnswer(end) && this.readingAt === undefined) this.refill(current.budget);
    const next = this.nextJob(end);
    if (next?.state === 'unstarted') this.start(next);
    if (this.hasAnswer(end)) return this.takeAnswer(end);
    this.reader = current.task;
    return WAIT;
  }

  size(): Size {
    const { windows, hasFailed, outcome } = this;
    if (hasFailed[FRONT] || hasFailed[BACK] || typeof outcome === 'object') return undefined;
    return plus(this.input.size(), windows[FRONT].length + windows[BACK].length);
  }

  stop(): void {
    this.outcome ??= DONE;
    this.loan.withdraw();
  }

  /** With the read-ahead pull withdrawn, the input does not wait for it. */
  close(): Closing {
    this.stop();
    return this.input.close();
  }

  resume(): void {
    this.isRefillDue = false;
    this.refill();
    this.wakeReader();
  }

  /** The job that comes next at `end`. Where the ends meet, it is the other end's latest. */
  private nextJob(end: End): Job | undefined {
    const { windows } = this;
    return windows[end].first ?? (this.outcome === DONE ? windows[opposite(end)].last : undefined);
  }

  private hasAnswer(end: End): boolean {
    if (this.isInterrupted) return true;
    const job = this.nextJob(end);
    return job ? job.state === 'done' || job.state === 'failed' : this.outcome !== undefined;
  }

  private takeAnswer(end: End): Pulled<unknown> {
    const { windows, outcome } = this;
    const isAtEnding = windows[end].length === 0;
    if (typeof outcome === 'object' && (isAtEnding || this.isInterrupted)) throw outcome.error;
    const job = isAtEnding ? windows[opposite(end)].pop() : windows[end].shift();
    if (job === DONE) return DONE;
    if (job.state === 'failed') throw job.value;
    // Not at once, because the reader may be about to close.
    if (!this.isRefillDue && this.readingAt === undefined) {
      this.isRefillDue = true;
      resumeSoon(this);
    }
    return job.value;
  }

  private refill(budget?: number): void {
    try {
      runAs(this, this.readAhead, budget);
    } catch (error) {
      const isFromInput = this.readingAt !== undefined;
      this.outcome = { error };
      this.isInterrupted = !isFromInput || error === STOPPED || error instanceof Aborted;
    }
  }

  private readonly readAhead = (): void => {
    for (let end = this.endToRead(); end !== undefined; end = this.endToRead()) {
      this.readingAt = end;
      const item = this.loan.pull(this.input, end);
      if (item === WAIT) return;
      this.readingAt = undefined;
      if (item === DONE) this.outcome = DONE;
      else this.add(item, end);
    }
  };

  private endToRead(): End | undefined {
    const { wanted } = this;
    if (this.outcome !== undefined) return undefined;
    if (this.readingAt !== undefined) return this.readingAt;
    if (this.hasRoom(wanted)) return wanted;
    return this.hasRoom(opposite(wanted)) ? opposite(wanted) : undefined;
  }

  private hasRoom(end: End): boolean {
    return this.isRead[end] && !this.hasFailed[end] && this.windows[end].length < this.concurrency;
  }

  private add(item: T, end: End): void {
    const index = end === FRONT ? this.indexes[FRONT]++ : this.indexes[BACK]--;
    const job: Job = { state: 'unstarted', value: item, index, end };
    this.windows[end].push(job);
    // After a failure at this end, only the other end can still get to it.
    if (!this.hasFailed[end]) this.start(job);
  }

  private start(job: Job): void {
    const { callback } = this;
    job.state = 'running';
    try {
      if (job.index === FIRST_NEGATIVE) reportNegativeIndex('map', callback);
      const result = callback(job.value as T, job.index);
      if (!isThenable(result)) return this.settle(job, 'done', result);
      Promise.resolve(result).then(
        (value) => this.settleAndWake(job, 'done', value),
        (error) => this.settleAndWake(job, 'failed', error),
      );
    } catch (error) {
      this.settle(job, 'failed', error);
    }
  }

  private settle(job: Job, state: 'done' | 'failed', value: unknown): void {
    job.state = state;
    job.value = value;
    if (state === 'failed') this.hasFailed[job.end] = true;
  }

  private settleAndWake(job: Job, state: 'done' | 'failed', value: unknown): void {
    this.settle(job, state, value);
    this.wakeReader();
  }

  private wakeReader(): void {
    const { reader, wanted } = this;
    if (reader && (this.hasAnswer(wanted) || this.nextJob(wanted)?.state === 'unstarted')) {
      reader.resume();
    }
  }
}
