import type { Capability } from '../../capability';
import type { Cursor, Producer } from '../cursor';
import { type End, hasEnd, readingEnd } from '../ends';
import { type FusionStage, passTo } from '../fusion-stage';
import { DONE, type Done, type Pulled, WAIT, type Wait } from '../pulled';
import { atMost, plus, type Size } from '../size';
import { skipByPulls } from '../sync-cursor';
import { requireRoom } from './buffer-limit';
import { Deque } from './deque';

/**
 * An input with both ends. A missing end is supplied by reading and holding all the items that are
 * left.
 */
export class BufferedInput<T> implements Producer<T> {
  /** What has been read ahead, in the order that it was pulled at `side`. */
  protected readonly held = new Deque<T>();
  protected readonly side: End;
  /** Whether the input has nothing more to give. */
  protected isComplete = false;
  protected isWaiting = false;

  constructor(
    readonly input: Cursor<T>,
    protected readonly capability: Capability,
  ) {
    this.side = readingEnd(capability);
  }

  pull(end: End): Pulled<T> {
    if (!hasEnd(this.capability, end) && this.readAhead(Infinity) === WAIT) return WAIT;
    if (this.readsInput(end)) return this.input.pull(end);
    return end === this.side ? this.held.shift() : this.held.pop();
  }

  skipSync(end: End, count: number): Done | void {
    if (!this.isUntouched || !hasEnd(this.capability, end)) return skipByPulls(this, end, count);
    this.input.skip(end, count);
  }

  /** Whether every pull at an end of the input goes straight to it. */
  get isUntouched(): boolean {
    return !this.isComplete && this.held.length === 0;
  }

  get isUnsafeToTrim(): boolean {
    return this.capability !== 'double-ended';
  }

  size(): Size {
    return this.isComplete ? this.held.length : plus(this.input.size(), this.held.length);
  }

  fusionStage(end: End): FusionStage | undefined {
    return hasEnd(this.capability, end) && this.readsInput(end) ? passTo(this.input) : undefined;
  }

  /** Reads until `count` items are held, or all that there are. */
  readAhead(count: number): Wait | void {
    const { input, held } = this;
    if (this.isComplete) return;
    if (!this.isWaiting) requireRoom(atMost(this.size(), count));
    while (held.length < count && !this.isComplete) {
      const item = input.pull(this.side);
      this.isWaiting = item === WAIT;
      if (item === WAIT) return WAIT;
      if (item === DONE) this.isComplete = true;
      else held.push(item);
    }
  }

  private readsInput(end: End): boolean {
    return !this.isComplete && (end !== this.side || this.held.length === 0);
  }
}
