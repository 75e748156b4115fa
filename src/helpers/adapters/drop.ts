import { toCount } from '../../core/checks/arguments';
import type { Cursor, Producer } from '../../core/cursor';
import { derive } from '../../core/derive';
import { BACK, type End, FRONT } from '../../core/ends';
import { type FusionStage, type PassStage, NEEDS_PLAIN_PULL } from '../../core/fusion-stage';
import { type Pulled, WAIT, type Wait } from '../../core/pulled';
import { minus, type Size } from '../../core/size';
import type { Upstream } from '../upstream';

export function drop<T>({ input }: Upstream<T>, n: unknown): Cursor<T> {
  return derive(input, new Drop(input, FRONT, toCount('drop', n, input)));
}

export function dropLast<T>({ input }: Upstream<T>, n: unknown): Cursor<T> {
  return derive(input, new Drop(input, BACK, toCount('dropLast', n, input)));
}

/** Discards `pending` items at `side` when either end is first needed. */
export class Drop<T> implements Producer<T>, PassStage {
  readonly kind = 'pass';
  readonly isSeekable: boolean;

  constructor(
    readonly input: Cursor<T>,
    private readonly side: End,
    private pending: number,
  ) {
    this.isSeekable = input.isSeekable;
  }

  pull(end: End): Pulled<T> {
    if (this.pending !== 0 && this.discard() === WAIT) return WAIT;
    return this.input.pull(end);
  }

  skip(end: End, count: number): Wait | void {
    // As one skip, so that a chain of n drops is passed once and not n times.
    if (end === this.side && Number.isSafeInteger(this.pending + count)) return this.discard(count);
    if (this.pending !== 0 && this.discard() === WAIT) return WAIT;
    return this.input.skip(end, count);
  }

  skipAllBut(end: End, count: number): Wait | void {
    if (this.pending !== 0 && this.discard() === WAIT) return WAIT;
    return this.input.skipAllBut(end, count);
  }

  size(): Size {
    return minus(this.input.size(), this.pending);
  }

  fusionStage(): FusionStage {
    return this.pending === 0 ? this : NEEDS_PLAIN_PULL;
  }

  private discard(more = 0): Wait | void {
    if (this.input.skip(this.side, this.pending + more) === WAIT) return WAIT;
    this.pending = 0;
  }
}
