import type { AsyncHooks } from '../core/async-hooks';
import type { Closing, Mode, Producer, Waiter } from '../core/cursor';
import { BACK, type End, FRONT, opposite } from '../core/ends';
import { DONE, type Done, type Pulled, WAIT, type Wait } from '../core/pulled';
import { type Batch, type LineWithOffsets, NO_LINES } from './batch';
import { awaited, type Io } from './io/byte-source';
import type { Splitter } from './splitter';

type Line = string | LineWithOffsets;

/** A file, a blob or a followed path, before it has been opened. */
export interface LineSource {
  open(): Io<Splitter>;
  /** Whether a call on it may never end, as a read of a pipe may. Closing would wait for that. */
  readonly mayBlock: boolean;
  afterFirstBatch?(): void;
  /** It may be called more than once, and while a read is under way. */
  close(): Closing;
}

/** The lines of any source of bytes, from both ends, sync or async. */
export class LineProducer implements Producer<Line>, AsyncHooks {
  /** The lines already decoded at each end. */
  private readonly ready: Batch[] = [NO_LINES, NO_LINES];
  private splitter: Splitter | undefined = undefined;
  /** The pull that is under way. */
  private io: Io<Line | Done> | undefined = undefined;
  private readonly waiter: Waiter<unknown>;

  constructor(
    private readonly source: LineSource,
    private readonly withOffsets: boolean,
    mode: Mode,
  ) {
    this.waiter = mode.waiter();
  }

  get isBusy(): boolean {
    return this.io !== undefined && this.source.mayBlock;
  }

  pull(end: End): Pulled<Line> {
    const batch = this.ready[end];
    // The last line of a batch may be the last of all, which has more to it.
    while (batch.back - batch.front > 1 && this.io === undefined) {
      const line = batch.take(end, this.withOffsets);
      if (line !== undefined) return line;
    }
    this.io ??= this.readLine(end);
    return this.advance(this.io);
  }

  stop(): void {
    this.waiter.cancel();
  }

  close(): Closing {
    return this.source.close();
  }

  private *readLine(end: End): Io<Line | Done> {
    const { ready } = this;
    const splitter = this.splitter ?? (yield* this.open(end));
    let line: Line | undefined;
    while (line === undefined) {
      while (ready[end].isEmpty && !splitter.isExhausted) ready[end] = yield* splitter.next(end);
      const batch = ready[end].isEmpty ? ready[opposite(end)] : ready[end];
      if (batch.isEmpty) return DONE;
      line = this.takeWanted(batch, end);
    }
    // Whoever takes the last line may never pull again.
    const isLast = splitter.isExhausted && ready[FRONT].isEmpty && ready[BACK].isEmpty;
    if (isLast) yield* awaited(this.source.close());
    return line;
  }

  private takeWanted(batch: Batch, end: End): Line | undefined {
    let line: Line | undefined;
    while (line === undefined && !batch.isEmpty) line = batch.take(end, this.withOffsets);
    return line;
  }

  private *open(end: End): Io<Splitter> {
    const splitter = yield* this.source.open();
    this.ready[end] = yield* splitter.next(end);
    this.source.afterFirstBatch?.();
    this.splitter = splitter;
    return splitter;
  }

  /** Runs `io` until it is done or has to wait. */
  private advance(io: Io<Line | Done>): Pulled<Line> {
    const { waiter } = this;
    let step = waiter.isWaiting ? this.resume(io) : io.next();
    if (step === WAIT) return WAIT;
    while (!step.done) {
      const answer = waiter.settle(step.value);
      if (answer === WAIT) return WAIT;
      step = io.next(answer);
    }
    this.io = undefined;
    return step.value;
  }

  private resume(io: Io<Line | Done>): IteratorResult<unknown, Line | Done> | Wait {
    let answer: unknown;
    try {
      answer = this.waiter.resume();
    } catch (error) {
      return io.throw(error);
    }
    return answer === WAIT ? WAIT : io.next(answer);
  }
}
