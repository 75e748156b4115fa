import type { Capability } from '../../capability';
import { type Coroutine, untilReady } from '../coroutine';
import type { Cursor } from '../cursor';
import { BACK, type End, FRONT, hasEnd } from '../ends';
import { WAIT, type Wait } from '../pulled';
import { isFiniteSize } from '../size';
import { skipByPulls } from '../sync-cursor';
import { BufferedInput } from './buffered-input';

/**
 * The input of a helper that goes by position. To serve the back, such a helper must know the
 * back's position.
 */
export class ExactSizeInput<T> extends BufferedInput<T> {
  constructor(input: Cursor<T>, capability: Capability) {
    const isAnchored = hasEnd(capability, FRONT) || isFiniteSize(input.size());
    super(input, input.isSeekable && isAnchored ? 'double-ended' : capability);
  }

  /** Whether skipping at the front is O(1) and runs no callback. */
  get canSkipFront(): boolean {
    return this.input.isSeekable && this.side === FRONT;
  }

  /** Whether a helper over this input can be seekable too. */
  get allowsSeeking(): boolean {
    return this.input.isSeekable && isFiniteSize(this.size());
  }

  /** The number of items left. If that is not known, the items are read and held. */
  measure(): number | Wait {
    const size = this.size();
    if (isFiniteSize(size) && !this.isWaiting) return size;
    return this.readAhead(Infinity) === WAIT ? WAIT : this.held.length;
  }

  /**
   * The number of items left, but at most `most`. No more than `most` are read, where the input has
   * a front.
   */
  *measureUpTo(most: number): Coroutine<number> {
    const size = this.size();
    if (size !== undefined) return Math.min(size, most);
    yield* this.holdFirst(most);
    return Math.min(this.held.length, most);
  }

  /** Leaves only the first `count` items, which must be there, to be pulled at either end. */
  *keepFirst(count: number): Coroutine {
    const size = this.size();
    if (this.isUntouched && hasEnd(this.capability, BACK)) {
      if (isFiniteSize(size)) return yield* untilReady(() => this.skip(BACK, size - count));
      if (this.canSkipFront) return yield* untilReady(() => this.input.skipAllBut(BACK, count));
    }
    yield* this.holdFirst(count);
    this.isComplete = true;
    this.skip(BACK, this.held.length - count);
  }

  /** `end` must be one that the input has, unless all its items are held. */
  skip(end: End, count: number): Wait | void {
    if (this.isUntouched) return this.input.skip(end, count);
    skipByPulls(this, end, count);
  }

  private holdFirst(count: number): Coroutine {
    return untilReady(() => this.readAhead(this.side === FRONT ? count : Infinity));
  }
}
