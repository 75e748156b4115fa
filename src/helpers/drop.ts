import type { AnyCursor, Steps } from '../core/cursor';
import { after, derive } from '../core/either';
import type { End } from '../core/ends';
import { minus, type Size } from '../core/size';

/** `drop` and `dropLast`: discards items at `side` when either end is first needed. */
export function drop<C extends AnyCursor>(input: C, side: End, count: number): C {
  return derive(new Drop(input, count, side));
}

class Drop<C extends AnyCursor> implements Steps<unknown> {
  readonly isSeekable: boolean | undefined;

  constructor(
    readonly input: C,
    private pending: number,
    private readonly side: End,
  ) {
    this.isSeekable = input.isSeekable;
  }

  pull(end: End): unknown {
    return this.pending === 0 ? this.input.pull(end) : this.dropThen('pull', end);
  }

  size(): Size {
    return minus(this.input.size(), this.pending);
  }

  skip(end: End, count: number): unknown {
    return this.pending === 0 ? this.input.skip(end, count) : this.dropThen('skip', end, count);
  }

  /** Takes the method's name, as a closure in `pull` would cost every item an allocation. */
  private dropThen(method: 'pull' | 'skip', end: End, count = 0): unknown {
    return after(this.input, this.input.skip(this.side, this.pending), () => {
      this.pending = 0;
      return this[method](end, count);
    });
  }
}
