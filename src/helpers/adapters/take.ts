import { areCertain, FEW_ITEMS } from '../../core/certain-size';
import { toCount } from '../../core/checks/arguments';
import type { Cursor, Inputs, Producer } from '../../core/cursor';
import { derive } from '../../core/derive';
import { BACK, type End, FRONT, onlyEnd, opposite } from '../../core/ends';
import {
  type FusionHooks,
  type FusionStage,
  type TakeStage,
  NEEDS_PLAIN_PULL,
} from '../../core/fusion-stage';
import { DONE, type Pulled, WAIT, type Wait } from '../../core/pulled';
import { atMost, isFiniteSize, minus, type Size } from '../../core/size';
import type { Upstream } from '../upstream';
import { buffered } from './buffered';

export function take<T>({ input }: Upstream<T>, n: unknown): Cursor<T> {
  return derive(input, new Take(input, FRONT, toCount('take', n, input)));
}

export function takeLast<T>({ input }: Upstream<T>, n: unknown): Cursor<T> {
  return derive(input, new Take(input, BACK, toCount('takeLast', n, input)));
}

/** The `remaining` items at `side`. Under `slice`, both ends can be pulled. */
export class Take<T> implements Producer<T>, FusionHooks, TakeStage {
  readonly kind = 'take';
  readonly isSeekable: boolean;
  /** The end that is still to be trimmed. */
  private farEnd: End | undefined;

  constructor(
    public input: Cursor<T>,
    side: End,
    public remaining: number,
  ) {
    this.isSeekable = input.isSeekable;
    this.farEnd = opposite(side);
  }

  pull(end: End): Pulled<T> {
    if (this.remaining === 0) return DONE;
    if (end === this.farEnd && this.cut(end) === WAIT) return WAIT;
    const item = this.input.pull(end);
    if (item !== WAIT) this.remaining--;
    return item;
  }

  skip(end: End, count: number): Wait | void {
    const { remaining, farEnd } = this;
    if (remaining === 0) return;
    if (end === farEnd && this.cut(farEnd) === WAIT) return WAIT;
    if (this.input.skip(end, Math.min(count, remaining)) === WAIT) return WAIT;
    this.remaining = minus(remaining, count);
  }

  skipAllBut(end: End, count: number): Wait | void {
    if (this.remaining === 0) return;
    if (this.farEnd !== undefined && this.cut(this.farEnd) === WAIT) return WAIT;
    return this.input.skipAllBut(end, count);
  }

  size(): Size {
    return atMost(this.input.size(), this.remaining);
  }

  inputs(): Inputs {
    return [this.input];
  }

  fusionStage(end: End): FusionStage {
    return end === this.farEnd ? NEEDS_PLAIN_PULL : this;
  }

  estimatedLength(lengthOf: (input: Cursor<unknown>) => number): number {
    return Math.min(lengthOf(this.input), this.remaining);
  }

  buffersToServe(end: End): boolean {
    const { input } = this;
    return end === this.farEnd && !input.isSeekable && (input.size() ?? Infinity) > this.remaining;
  }

  /** Makes the input stop where the slice does. */
  private cut(farEnd: End): Wait | void {
    const { input, remaining } = this;
    if (input.isSeekable) {
      if (input.skipAllBut(farEnd, remaining) === WAIT) return WAIT;
    } else if (remaining > FEW_ITEMS && canTrim(input, remaining)) {
      input.skipAllBut(farEnd, remaining);
    } else if (this.buffersToServe(farEnd)) {
      const side = opposite(farEnd);
      const taken = derive(input, new Take(input, side, remaining));
      this.input = buffered({ input: taken, capability: onlyEnd(side) });
    }
    this.farEnd = undefined;
  }
}

function canTrim(input: Cursor<unknown>, count: number): boolean {
  const isSafe = ({ producer }: Cursor<unknown>): boolean => !producer?.isUnsafeToTrim;
  return areCertain([input], count, isSafe) && isFiniteSize(input.size());
}
