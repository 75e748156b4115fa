import { type Cursor, type Pulled, type Steps, WAIT, type Wait } from '../../core/cursor';
import { derive } from '../../core/derive';
import type { End } from '../../core/ends';
import { type FusionStage, type PassStage, UNSTARTED } from '../../core/fusion-stage';
import { minus, type Size } from '../../core/size';

/** `drop` and `dropLast`: discards items at `side` when either end is first needed. */
export function drop<T>(input: Cursor<T>, side: End, count: number): Cursor<T> {
  return derive(input, new Drop(input, side, count));
}

class Drop<T> implements Steps<T>, PassStage {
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
    return this.pending === 0 ? this : UNSTARTED;
  }

  private discard(): Wait | void {
    if (this.input.skip(this.side, this.pending) === WAIT) return WAIT;
    this.pending = 0;
  }
}
