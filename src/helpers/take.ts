import { type AnyCursor, DONE, type Steps } from '../core/cursor';
import { after, derive } from '../core/either';
import { type End, onlyEnd, opposite } from '../core/ends';
import { atMost, minus, type Size } from '../core/size';
import { buffered } from './buffered';

/**
 * `take` and `takeLast`, which differ only in the end that the table lets them be pulled at.
 * Under `slice` the other end can be pulled too: that is `farEnd`.
 */
export function take<C extends AnyCursor>(input: C, count: number, farEnd?: End): C {
  return derive(new Take(input, count, farEnd));
}

class Take<C extends AnyCursor> implements Steps<unknown> {
  readonly kind: 'take' | undefined;
  readonly isSeekable: boolean | undefined;

  constructor(
    public input: C,
    public remaining: number,
    /** Until the input has been cut there. */
    private farEnd: End | undefined,
  ) {
    this.kind = farEnd === undefined ? 'take' : undefined;
    this.isSeekable = input.isSeekable;
  }

  pull(end: End): unknown {
    if (this.remaining === 0) return DONE;
    if (end === this.farEnd) return this.cutThen('pull', end);
    const item = this.input.pull(end);
    this.remaining--;
    return item;
  }

  size(): Size {
    return atMost(this.input.size(), this.remaining);
  }

  skip(end: End, count: number): unknown {
    const { input, remaining, farEnd } = this;
    if (remaining === 0) return undefined;
    if (farEnd !== undefined && (end === farEnd || count < 0)) {
      return this.cutThen('skip', end, count);
    }
    const skipped = input.skip(end, Math.min(count, remaining));
    if (count > 0) this.remaining = minus(remaining, count);
    return skipped;
  }

  /** Makes the input stop where the slice does, and then calls `method` again. */
  private cutThen(method: 'pull' | 'skip', end: End, count = 0): unknown {
    const { input, remaining } = this;
    const farEnd = this.farEnd as End;
    const next = (): unknown => this[method](end, count);
    this.farEnd = undefined;
    if (input.isSeekable) return after(input, input.skip(farEnd, -remaining), next);
    if ((input.size() ?? Infinity) > remaining) {
      this.input = buffered(take(input, remaining), onlyEnd(opposite(farEnd)));
    }
    return next();
  }
}
