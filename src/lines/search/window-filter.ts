import { type End, FRONT } from '../../core/ends';
import type { Batch } from '../batch';
import type { KeySearch } from './key-search';
import type { Comparable, KeyWindow } from './key-window';
import type { Matcher } from './matcher';
import type { Splitter } from '../splitter';
import type { Io, Span } from '../io/byte-source';

/** A stretch of the file in which only the first line has a key, or none does. */
interface Entry extends Span {
  readonly key: Comparable | undefined;
}

/** Keeps the lines whose key is in a window. A line with no key goes with the keyed line before it. */
export class WindowFilter implements Splitter {
  /** The entry that each end has last been in. */
  private readonly entries: (Entry | undefined)[] = [];

  constructor(
    /** Its batches must have all their lines, and their offsets. */
    private readonly input: Splitter,
    private readonly window: KeyWindow,
    private readonly search: KeySearch,
    private readonly matcher: Matcher | undefined,
  ) {}

  get isExhausted(): boolean {
    return this.input.isExhausted;
  }

  *next(end: End): Io<Batch> {
    const { window, matcher } = this;
    const batch = yield* this.input.next(end);
    if (batch.isEmpty) return batch;
    const keys = yield* window.keysOf(batch);
    let key = keys[0] ?? (yield* this.keyBefore(batch.starts[0], end));
    const high = batch.ends[batch.back - 1];
    batch.retain((line, index) => {
      key = keys[index] ?? key;
      return window.has(key) && (matcher?.keeps(line) ?? true);
    });
    if (end === FRONT) this.entries[FRONT] = { key, low: high, high };
    return batch;
  }

  private *keyBefore(offset: number, end: End): Io<Comparable | undefined> {
    const known = this.entries[end];
    if (known && known.low <= offset && offset <= known.high) return known.key;
    // From the front, only what has been passed over since the last batch needs looking through.
    const earlier = known && known.high < offset ? known : undefined;
    const low = earlier?.high ?? this.search.file.low;
    const line = yield* this.search.lastKeyedLine({ low, high: offset });
    const key = line ? line.key : earlier?.key;
    this.entries[end] = { key, low: line?.end ?? low, high: offset };
    return key;
  }
}
