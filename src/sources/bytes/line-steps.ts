import {
  type Closing,
  DONE,
  type Done,
  type Pulled,
  type Steps,
  WAIT,
  type Wait,
} from '../../core/cursor';
import { BACK, type End, FRONT, opposite } from '../../core/ends';
import { type Waiter, waiterFor } from '../../core/async/waiter';
import { type Batch, type LineWithOffsets, NO_LINES } from './batch';
import type { Splitter } from './splitter';
import { awaited, type Reading } from './io/byte-source';

type Line = string | LineWithOffsets;

/** A file, a blob or a followed path, before it has been opened. */
export interface LineSource {
  open(): Reading<Splitter>;
  afterFirstBatch?(): void;
  /** It may be called more than once, and while a read is under way. */
  close(): Closing;
}

/** The lines of any supply of bytes, from both ends, sync or async. */
export class LineSteps implements Steps<Line> {
  /** The lines already decoded at each end. */
  private readonly ready: Batch[] = [NO_LINES, NO_LINES];
  private splitter: Splitter | undefined = undefined;
  /** The pull that is under way. */
  private reading: Reading<Line | Done> | undefined = undefined;
  private readonly waiter: Waiter<unknown>;

  constructor(
    private readonly source: LineSource,
    private readonly withOffsets: boolean,
    isAsync: boolean,
  ) {
    this.waiter = waiterFor(isAsync);
  }

  pull(end: End): Pulled<Line> {
    const batch = this.ready[end];
    // The last line of a batch may be the last of all, which has more to it.
    if (batch.back - batch.front > 1 && this.reading === undefined) {
      return batch.take(end, this.withOffsets);
    }
    this.reading ??= this.readLine(end);
    return this.carryOn(this.reading);
  }

  stop(): void {
    this.waiter.cancel();
  }

  close(): Closing {
    return this.source.close();
  }

  private *readLine(end: End): Reading<Line | Done> {
    const { ready } = this;
    const splitter = this.splitter ?? (yield* this.open(end));
    while (ready[end].isEmpty && !splitter.isSpent) ready[end] = yield* splitter.next(end);
    const batch = ready[end].isEmpty ? ready[opposite(end)] : ready[end];
    if (batch.isEmpty) return DONE;
    const line = batch.take(end, this.withOffsets);
    // Whoever takes the last line may never pull again.
    const isLast = splitter.isSpent && ready[FRONT].isEmpty && ready[BACK].isEmpty;
    if (isLast) yield* awaited(this.source.close());
    return line;
  }

  private *open(end: End): Reading<Splitter> {
    const splitter = yield* this.source.open();
    this.ready[end] = yield* splitter.next(end);
    this.source.afterFirstBatch?.();
    this.splitter = splitter;
    return splitter;
  }

  /** Runs `reading` until it is done or has to wait. */
  private carryOn(reading: Reading<Line | Done>): Pulled<Line> {
    const { waiter } = this;
    let step = waiter.isWaiting ? this.resume(reading) : reading.next();
    if (step === WAIT) return WAIT;
    while (!step.done) {
      const answer = waiter.settle(step.value);
      if (answer === WAIT) return WAIT;
      step = reading.next(answer);
    }
    this.reading = undefined;
    return step.value;
  }

  private resume(reading: Reading<Line | Done>): IteratorResult<unknown, Line | Done> | Wait {
    let answer: unknown;
    try {
      answer = this.waiter.resume();
    } catch (error) {
      return reading.throw(error);
    }
    return answer === WAIT ? WAIT : reading.next(answer);
  }
}
