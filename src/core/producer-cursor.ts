import { noteClosing } from './checks/reuse';
import { closeProducer, ignore } from './closing';
import type {
  Cursor,
  FinalResult,
  Inputs,
  Origin,
  Producer,
  SyncMode,
  Usage,
  Waiter,
} from './cursor';
import type { End } from './ends';
import type { FusionHooks } from './fusion-stage';
import { DONE, type Done } from './pulled';
import type { Size } from './size';
import { FINISHED, GuardedCursor, IDLE, RUNNING, type RunState } from './sync-cursor';

/** What a cursor holds once it has let go of its own producer. */
export const EMPTY: Producer<never> = { pull: () => DONE };

/** A skip this short costs less by pulls than by `skipSync`. */
const SHORT_SKIP = 2;

/** A sync waiter never waits, so one serves every cursor. */
const SYNC_WAITER: Waiter<unknown> = {
  isWaiting: false,
  settle: (value) => value,
  resume: ignore,
  cancel: ignore,
};

export const SYNC: SyncMode = {
  isAsync: false,
  cursor: (producer, input, depth) => new ProducerCursor(producer, input, depth),
  waiter: <T>() => SYNC_WAITER as Waiter<T>,
};

/**
 * Makes a sync cursor of `producer`. Nothing under a sync cursor is async, so it never answers
 * `WAIT`.
 */
export class ProducerCursor<T> extends GuardedCursor<T> {
  state: RunState = IDLE;
  readonly isSeekable: boolean;
  finalResult: FinalResult | undefined = undefined;
  origin: Origin;
  loops = 0;
  readers = 0;
  usage: Usage = 'unread';
  /** Producers come in too many shapes for V8 to find their `pull` quickly each time. */
  private produce: Producer<T>['pull'];

  constructor(
    public producer: Producer<T> & FusionHooks,
    public input?: Cursor<unknown>,
    readonly depth = input ? input.depth + 1 : 0,
  ) {
    super();
    this.isSeekable = producer.isSeekable === true;
    this.origin = input ? input.origin : this;
    this.produce = producer.pull;
  }

  get mode(): SyncMode {
    return SYNC;
  }

  pull(end: End): T | Done {
    if (this.state !== IDLE) return this.refuse();
    this.state = RUNNING;
    try {
      const item = this.produce.call(this.producer, end);
      if (item !== DONE) {
        this.state = IDLE;
        if (this.usage === 'maybe empty') this.usage = 'read';
        return item as T;
      }
    } catch (error) {
      throw this.fail(error);
    }
    if (this.usage === 'maybe empty') this.usage = 'empty';
    return this.finish();
  }

  size(): Size {
    return this.state === FINISHED ? 0 : this.producer.size?.();
  }

  override skip(end: End, count: number): void {
    const { producer } = this;
    if (producer.skip) this.guarded(() => producer.skip?.(end, count));
    else if (!producer.skipSync || count <= SHORT_SKIP) super.skip(end, count);
    else if (this.usage !== 'maybe empty') this.guarded(() => producer.skipSync?.(end, count));
    // Only a pull shows whether the source was empty.
    else if (this.pull(end) !== DONE) this.skip(end, count - 1);
  }

  skipsThrough(most: number): Inputs | undefined {
    const { producer } = this;
    if (this.state === FINISHED) return [];
    if (!producer.skip && !producer.skipSync) return undefined;
    return producer.skipsThrough ? producer.skipsThrough(most) : this.inputs();
  }

  override skipAllBut(end: End, count: number): void {
    const { producer } = this;
    if (producer.skipAllBut) this.guarded(() => producer.skipAllBut?.(end, count));
    else super.skipAllBut(end, count);
  }

  inputs(): Inputs {
    return this.producer.inputs?.() ?? [this.input];
  }

  protected release(): void {
    const { producer, input } = this;
    noteClosing(this);
    this.producer = EMPTY;
    this.produce = EMPTY.pull;
    this.input = undefined;
    void closeProducer(producer, input);
  }
}
