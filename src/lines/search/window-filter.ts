import { type End, FRONT } from '../../core/ends';
import type { Batch } from '../batch';
import type { Io, Span } from '../io/byte-source';
import type { Splitter } from '../splitter';
import type { Comparable, KeyedLine, KeyWindow } from './key-window';
import type { OrderCheck } from './order-check';

/** A stretch of the file that has no keys of its own, and the key that it goes with. */
interface KeylessRun extends Span {
  readonly key: Comparable | undefined;
}

interface WindowOptions {
  /** For a file, whose batches need not follow each other: the last keyed line in a span. */
  readonly lookBack?: (span: Span) => Io<KeyedLine | undefined>;
  /** For a pipe, which may stay open for ever. It ends at `to`, unless this has seen disorder. */
  readonly order?: OrderCheck;
}

/** Keeps the lines whose key is in a window. A line with no key goes with the keyed line before it. */
export class WindowFilter implements Splitter {
  /** The run that each end has last been in. */
  private readonly runs: (KeylessRun | undefined)[] = [];
  private isPastWindow = false;

  constructor(
    /** Its batches must have all their lines, and their offsets. */
    private readonly input: Splitter,
    private readonly window: KeyWindow,
    private readonly options: WindowOptions,
  ) {}

  get isExhausted(): boolean {
    return this.isPastWindow || this.input.isExhausted;
  }

  *next(end: End): Io<Batch> {
    const { input, window, runs } = this;
    const batch = yield* input.next(end);
    if (batch.isEmpty) return batch;
    const low = batch.starts[0];
    const high = batch.ends[batch.back - 1];
    const keys = holds(runs[end], low, high) ? [] : yield* this.keysOf(batch);
    let key = keys[0] ?? (yield* this.keyBefore(low, end));
    const count = this.isPastWindow ? keys.length : batch.back;
    batch.retain((_, index) => index < count && window.has((key = keys[index] ?? key)));

    const run = runs[end];
    if (end === FRONT) runs[FRONT] = { key, low: high, high };
    else if (run && run.high === low && !window.has(run.key)) input.skipBackTo?.(run.low);
    return batch;
  }

  /** The key of each line, as far as the line at which a pipe ends. */
  private *keysOf(batch: Batch): Io<(Comparable | undefined)[]> {
    const { window } = this;
    const { order } = this.options;
    if (!order) return yield* window.keysOf(batch);
    const keys: (Comparable | undefined)[] = [];
    for (let index = 0; index < batch.back && !this.isPastWindow; index++) {
      const line = yield* window.keyedLineAt(batch, index);
      keys.push(line?.key);
      if (!line) continue;
      order.see(line);
      this.isPastWindow = order.isSorted && window.to !== undefined && line.key >= window.to;
    }
    return keys;
  }

  private *keyBefore(offset: number, end: End): Io<Comparable | undefined> {
    const { lookBack } = this.options;
    const known = this.runs[end];
    if (!lookBack || holds(known, offset, offset)) return known?.key;
    // From the front, only what has been passed over since the last batch needs looking through.
    const earlier = known && known.high < offset ? known : undefined;
    const low = earlier?.high ?? 0;
    const line = yield* lookBack({ low, high: offset });
    const key = line ? line.key : earlier?.key;
    this.runs[end] = { key, low: line?.end ?? low, high: offset };
    return key;
  }
}

function holds(run: Span | undefined, low: number, high: number): boolean {
  return run !== undefined && run.low <= low && high <= run.high;
}
