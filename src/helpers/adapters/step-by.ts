import { ExactSizeInput } from '../../core/buffers/exact-size-input';
import { requireInteger } from '../../core/checks/arguments';
import type { Cursor, Producer } from '../../core/cursor';
import { derive } from '../../core/derive';
import { BACK, type End, FRONT } from '../../core/ends';
import { type Pulled, WAIT, type Wait } from '../../core/pulled';
import { minus, type Size } from '../../core/size';
import type { Upstream } from '../upstream';

export function stepBy<T>({ input, capability }: Upstream<T>, step: unknown): Cursor<T> {
  const stride = requireInteger('stepBy', step, 1, Infinity, input);
  return derive(input, new StepBy(new ExactSizeInput(input, capability), stride));
}

class StepBy<T> implements Producer<T> {
  readonly isSeekable: boolean;
  /** How many unwanted items lie before the next wanted one, at each end. */
  private readonly gaps = [0, 0];
  private knowsBack = false;

  constructor(
    private readonly rest: ExactSizeInput<T>,
    private readonly stride: number,
  ) {
    this.isSeekable = rest.allowsSeeking;
  }

  pull(end: End): Pulled<T> {
    if (this.closeGap(end) === WAIT) return WAIT;
    const item = this.rest.pull(end);
    if (item !== WAIT) this.gaps[end] = this.stride - 1;
    return item;
  }

  skip(end: End, count: number): Wait | void {
    if (count === 0) return;
    if (this.closeGap(end) === WAIT) return WAIT;
    if (this.rest.skip(end, (count - 1) * this.stride + 1) === WAIT) return WAIT;
    this.gaps[end] = this.stride - 1;
  }

  size(): Size {
    const size = minus(this.rest.size(), this.gaps[FRONT]);
    return size === undefined ? undefined : Math.ceil(size / this.stride);
  }

  private closeGap(end: End): Wait | void {
    const { gaps } = this;
    if (end === BACK && !this.knowsBack && this.findBack() === WAIT) return WAIT;
    if (gaps[end] > 0 && this.rest.skip(end, gaps[end]) === WAIT) return WAIT;
    gaps[end] = 0;
  }

  private findBack(): Wait | void {
    const length = this.rest.measure();
    if (length === WAIT) return WAIT;
    const pastFirst = length - this.gaps[FRONT] - 1;
    this.gaps[BACK] = pastFirst < 0 ? length : pastFirst % this.stride;
    this.knowsBack = true;
  }
}
