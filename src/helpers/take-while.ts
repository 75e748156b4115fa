import { type Callback, type Cursor, DONE, type Done } from '../core/cursor';
import type { End } from '../core/ends';
import { Helper } from '../core/helper';
import { Positions } from '../core/positions';

/** `takeWhile` and `takeLastWhile`. */
export class TakeWhile<T> extends Helper<T> {
  private readonly positions: Positions;

  constructor(
    input: Cursor<T>,
    private readonly callback: Callback<T>,
  ) {
    super(input);
    this.positions = new Positions(input.size());
  }

  protected step(end: End): T | Done {
    const { callback } = this;
    const item = this.input.pull(end);
    return item !== DONE && callback(item, this.positions.next(end)) ? item : DONE;
  }
}
