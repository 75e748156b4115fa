import { DONE, type Done } from '../../core/cursor';
import { needs } from '../../core/errors';
import { Stepper } from '../../core/guarded';
import { type Bounds, type Numeric, requireLike, requireWhole } from './bounds';

const ROLE = "the step function's result";

/** A range whose every item is computed from the one before, so it has no back. */
export class ByFunction<N extends Numeric> extends Stepper<N> {
  private last: N | undefined;
  private lastIndex = 0;

  constructor(
    private readonly bounds: Bounds<N>,
    private readonly successor: (last: N, index: number) => unknown,
  ) {
    super();
  }

  protected step(): N | Done {
    const { start, end, inclusive } = this.bounds;
    if (this.last === end) return DONE;
    const item = (this.last = this.last === undefined ? start : this.after(this.last));
    if (item === end) return inclusive ? item : DONE;
    return item < end === start < end ? item : DONE;
  }

  protected release(): void {}

  private after(last: N): N {
    const { bounds, successor } = this;
    const next = requireLike(last, successor(last, this.lastIndex++), ROLE);
    requireWhole(bounds, next, ROLE);
    if (last < bounds.end ? next > last : next < last) return next;
    throw new RangeError(
      needs('range', `${ROLE} to move from ${last} towards ${bounds.end}`, next),
    );
  }
}
