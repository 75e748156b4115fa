import { requireArrayLength } from '../core/arguments';
import { pullUpTo } from '../core/buffer';
import { abandoning } from '../core/closing';
import { type Cursor, DONE, type Done } from '../core/cursor';
import type { End } from '../core/ends';
import { needs } from '../core/errors';
import { Helper } from '../core/helper';
import { minus, type Size } from '../core/size';

export class Windows<T> extends Helper<T, T[]> {
  private readonly length: number;
  private readonly allowsPartial: boolean;
  /** Never handed out, because the user may change the arrays they get. */
  private window: T[] | undefined;

  constructor(input: Cursor<T>, length: unknown, undersized: unknown = 'only-full') {
    super(input);
    this.length = requireArrayLength('windows', length, input);
    this.allowsPartial = undersized === 'allow-partial';
    if (!this.allowsPartial && undersized !== 'only-full') {
      const message = needs('windows', "'only-full' or 'allow-partial'", undersized);
      throw abandoning(input, new TypeError(message));
    }
  }

  protected step(end: End): T[] | Done {
    if (this.window === undefined) {
      this.window = pullUpTo(this.input, end, this.length);
      if (this.window.length < (this.allowsPartial ? 1 : this.length)) return DONE;
    } else {
      const item = this.input.pull(end);
      if (item === DONE) return DONE;
      this.window.shift();
      this.window.push(item);
    }
    return this.window.slice();
  }

  protected override measure(): Size {
    const size = this.input.size();
    if (this.window !== undefined || !size) return size;
    return Math.max(minus(size, this.length - 1), this.allowsPartial ? 1 : 0);
  }

  protected override release(): void {
    this.window = undefined;
    super.release();
  }
}
