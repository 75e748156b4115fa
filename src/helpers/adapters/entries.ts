import type { Capability } from '../../capability';
import { ExactSizeInput } from '../../core/buffers/exact-size-input';
import type { Cursor, Producer } from '../../core/cursor';
import { derive } from '../../core/derive';
import { BACK, type End, FRONT } from '../../core/ends';
import { type CallStage, type FusionStage, NEEDS_PLAIN_PULL } from '../../core/fusion-stage';
import { isDoneOrWait, type Pulled, WAIT, type Wait } from '../../core/pulled';
import type { Size } from '../../core/size';
import type { Upstream } from '../upstream';
import { withIndex } from './map';

export function entries<T>({ input, capability }: Upstream<T>): Cursor<[number, T]> {
  return derive(input, new Entries(input, capability));
}

class Entries<T> implements Producer<[number, T]>, CallStage {
  readonly kind = 'map';
  readonly callback = withIndex;
  readonly isSeekable: boolean;
  /** The items that are left have the positions `front <= position < back`. */
  front = 0;
  back = 0;
  private knowsBack = false;
  private readonly rest: ExactSizeInput<T>;

  constructor(
    readonly input: Cursor<T>,
    capability: Capability,
  ) {
    this.rest = new ExactSizeInput(input, capability);
    this.isSeekable = this.rest.allowsSeeking;
  }

  pull(end: End): Pulled<[number, T]> {
    if (end === BACK && this.findBack() === WAIT) return WAIT;
    const item = this.rest.pull(end);
    if (isDoneOrWait(item)) return item;
    return withIndex(item, end === FRONT ? this.front++ : --this.back);
  }

  skip(end: End, count: number): Wait | void {
    if (end === BACK && this.findBack() === WAIT) return WAIT;
    if (this.rest.skip(end, count) === WAIT) return WAIT;
    if (end === FRONT) this.front += count;
    else this.back -= count;
  }

  size(): Size {
    return this.rest.size();
  }

  fusionStage(end: End): FusionStage | undefined {
    if (end === BACK && !this.knowsBack) return NEEDS_PLAIN_PULL;
    return this.rest.isUntouched ? this : undefined;
  }

  private findBack(): Wait | void {
    if (this.knowsBack) return;
    const length = this.rest.measure();
    if (length === WAIT) return WAIT;
    this.back = this.front + length;
    this.knowsBack = true;
  }
}
