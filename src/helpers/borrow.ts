import type { Done } from '../core/cursor';
import type { End } from '../core/ends';
import { Helper } from '../core/helper';
import type { Size } from '../core/size';

/** Not seekable: narrowing a view would throw away items that its owner still wants. */
export class Borrow<T> extends Helper<T> {
  protected step(end: End): T | Done {
    return this.input.pull(end);
  }

  protected override measure(): Size {
    return this.input.size();
  }

  protected override release(): void {}

  override skip(end: End, count: number): void {
    this.guard(() => this.input.skip(end, count));
  }
}
