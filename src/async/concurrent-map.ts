import type { AsyncHooks } from '../core/async-hooks';
import { requireRoom } from '../core/buffers/buffer-limit';
import { Deque } from '../core/buffers/deque';
import { isThenable, requireFunction } from '../core/checks/arguments';
import { FIRST_NEGATIVE, reportNegativeIndex } from '../core/checks/negative-index';
import type { Callback, Closing, Cursor, Loan, Producer } from '../core/cursor';
import { derive } from '../core/derive';
import { BACK, type End, FRONT, opposite } from '../core/ends';
import { DONE, type Pulled, WAIT } from '../core/pulled';
import { atMost, indexAfterLast, plus, type Size } from '../core/size';
import { map } from '../helpers/adapters/map';
import { loanIn } from '../helpers/shared/loans';
import type { Upstream } from '../helpers/upstream';
import { type ConcurrencyOptions, readConcurrency } from './concurrency';
import { Failure } from './failure';
import { current, runAs, Task } from './task';

/** `map` with up to `concurrency` callbacks running at each end. The input must be async. */
export function concurrentMap<T>(
  upstream: Upstream<T>,
  callback: Callback<T>,
  options: ConcurrencyOptions,
): Cursor<unknown> {
  const { input } = upstream;
  requireFunction('map', callback, input);
  const concurrency = readConcurrency('map', options, input);
  if (concurrency === 1) return map(upstream, callback);
  return derive(input, new ConcurrentMap(input, callback, concurrency));
}

/** One item that has been read ahead. */
interface Job {
  state: 'unstarted' | 'running' | 'done' | 'failed';
  /** The item until the callback has answered, and then its result or its error. */
  value: unknown;
  readonly index: number;
  readonly window: Window;
}

/** What has been read ahead at one end. */
class Window {
  /** In the order they were read. */
  readonly jobs = new Deque<Job>();
  /** A window is filled once its end has been pulled, and until one of its callbacks fails. */
  state: 'unused' | 'filling' | 'failed' = 'unused';

  constructor(
    readonly end: End,
    private nextIndex: number,
  ) {}

  add(item: unknown): Job {
    const index = this.end === FRONT ? this.nextIndex++ : this.nextIndex--;
    const job: Job = { state: 'unstarted', value: item, index, window: this };
    this.jobs.push(job);
    return job;
  }
}

type InputState =
  | { readonly kind: 'idle' | 'done' }
  | { readonly kind: 'reading'; readonly window: Window }
  /** The input's own error comes in its place in the sequence. An interruption comes at once. */
  | { readonly kind: 'failed' | 'interrupted'; readonly error: unknown };

const IDLE_INPUT: InputState = { kind: 'idle' };
const DONE_INPUT: InputState = { kind: 'done' };

/** The read-ahead is a task of its own, so that a silent input holds up no result that is ready. */
class ConcurrentMap<T> extends Task implements Producer<unknown>, AsyncHooks {
  private readonly windows: readonly Window[];
  private readonly loan: Loan;
  private inputState = IDLE_INPUT;
  /** The window that was pulled last, and the task that waits there, if one does. */
  private wanted: Window;
  private reader: Task | undefined = undefined;

  constructor(
    private readonly input: Cursor<T>,
    private readonly callback: Callback<T>,
    private readonly concurrency: number,
  ) {
    super();
    this.windows = [new Window(FRONT, 0), new Window(BACK, indexAfterLast(input.size()) - 1)];
    this.wanted = this.windows[FRONT];
    this.loan = loanIn(input.mode);
  }

  /** The reader waits for the read-ahead only if there is nothing else to wait for. */
  get parent(): Task | undefined {
    return this.wanted.jobs.length === 0 ? this.reader : undefined;
  }

  pull(end: End): Pulled<unknown> {
    const window = this.windows[end];
    if (window.state === 'unused') {
      requireRoom(atMost(this.input.size(), this.concurrency));
      window.state = 'filling';
    }
    this.wanted = window;
    this.reader = undefined;
    // A read that an earlier reader began goes on in this one's context.
    if (this.inputState.kind === 'reading') this.suspend();
    else if (!this.hasAnswer()) this.refill(current.budget);
    const next = this.nextJob();
    if (next?.state === 'unstarted') this.start(next);
    if (this.hasAnswer()) return this.takeAnswer();
    this.reader = current.task;
    this.reader.suspend();
    return WAIT;
  }

  size(): Size {
    const [front, back] = this.windows;
    if (front.state === 'failed' || back.state === 'failed' || 'error' in this.inputState) {
      return undefined;
    }
    return plus(this.input.size(), front.jobs.length + back.jobs.length);
  }

  stop(): void {
    this.inputState = DONE_INPUT;
    this.reader = undefined;
    this.loan.withdraw();
  }

  /** The read-ahead is withdrawn first, so that closing the input need not wait for that pull. */
  close(): Closing {
    this.stop();
    return this.input.close();
  }

  protected run(): void {
    this.refill();
    this.wakeReader();
  }

  private get otherWindow(): Window {
    return this.windows[opposite(this.wanted.end)];
  }

  /** Where the ends meet, the job that comes next is the other end's latest. */
  private nextJob(): Job | undefined {
    const haveMet = this.inputState === DONE_INPUT;
    return this.wanted.jobs.first ?? (haveMet ? this.otherWindow.jobs.last : undefined);
  }

  private hasAnswer(): boolean {
    const { kind } = this.inputState;
    const job = this.nextJob();
    if (kind === 'interrupted') return true;
    if (job) return job.state === 'done' || job.state === 'failed';
    return kind === 'done' || kind === 'failed';
  }

  private takeAnswer(): Pulled<unknown> {
    const { inputState } = this;
    const { jobs } = this.wanted;
    if (inputState.kind === 'interrupted') throw inputState.error;
    if (inputState.kind === 'failed' && jobs.length === 0) throw inputState.error;
    const job = jobs.length > 0 ? jobs.shift() : this.otherWindow.jobs.pop();
    if (job === DONE) return DONE;
    if (job.state === 'failed') throw job.value;
    // Not at once, because the reader may be about to close.
    if (inputState === IDLE_INPUT) this.resumeSoon();
    return job.value;
  }

  private refill(budget?: number): void {
    try {
      runAs(this, this.readAhead, budget);
    } catch (error) {
      const isInputsOwn = error instanceof Failure && !error.isAbort;
      this.inputState = { kind: isInputsOwn ? 'failed' : 'interrupted', error };
    }
  }

  private readonly readAhead = (): void => {
    for (let window = this.windowToFill(); window; window = this.windowToFill()) {
      this.inputState = { kind: 'reading', window };
      const item = this.loan.pull(this.input, window.end);
      if (item === WAIT) return;
      this.inputState = item === DONE ? DONE_INPUT : IDLE_INPUT;
      if (item === DONE) return;
      const job = window.add(item);
      // After a failure at this end, only the other end can still reach the job.
      if (window.state !== 'failed') this.start(job);
    }
  };

  private windowToFill(): Window | undefined {
    const { inputState, wanted, otherWindow } = this;
    if (inputState.kind === 'reading') return inputState.window;
    if (inputState !== IDLE_INPUT) return undefined;
    if (this.hasRoom(wanted)) return wanted;
    return this.hasRoom(otherWindow) ? otherWindow : undefined;
  }

  private hasRoom({ state, jobs }: Window): boolean {
    return state === 'filling' && jobs.length < this.concurrency;
  }

  private start(job: Job): void {
    const { callback } = this;
    job.state = 'running';
    try {
      if (job.index === FIRST_NEGATIVE) reportNegativeIndex('map', callback);
      const result = callback(job.value as T, job.index);
      if (!isThenable(result)) return settle(job, 'done', result);
      Promise.resolve(result).then(
        (value) => this.settleAndWake(job, 'done', value),
        (error) => this.settleAndWake(job, 'failed', error),
      );
    } catch (error) {
      settle(job, 'failed', error);
    }
  }

  private settleAndWake(job: Job, state: 'done' | 'failed', value: unknown): void {
    settle(job, state, value);
    this.wakeReader();
  }

  private wakeReader(): void {
    const { reader } = this;
    if (reader && (this.hasAnswer() || this.nextJob()?.state === 'unstarted')) reader.wake();
  }
}

function settle(job: Job, state: 'done' | 'failed', value: unknown): void {
  job.state = state;
  job.value = value;
  if (state === 'failed') job.window.state = 'failed';
}
