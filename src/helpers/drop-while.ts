import { type Callback, type Cursor, DONE, type Done } from '../core/cursor';
import type { End } from '../core/ends';
import { Helper } from '../core/helper';
import { Positions } from '../core/positions';

/** `dropWhile` and `dropLastWhile`: drops at `side` when either end is first pulled. */
export class DropWhile<T> extends Helper<T> {
  private readonly positions: Positions;
  private hasDropped = false;
  /** The item that ended the dropping, until it is handed on. */
  private firstKept: T | Done = DONE;

  constructor(
    input: Cursor<T>,
    private readonly side: End,
    private readonly callback: Callback<T>,
  ) {
    super(input);
    this.positions = new Positions(input.size());
  }

  protected step(end: End): T | Done {
    if (!this.hasDropped) this.drop();
    const { firstKept } = this;
    if (end !== this.side || firstKept === DONE) {
      const item = this.input.pull(end);
      if (item !== DONE) return item;
    }
    this.firstKept = DONE;
    return firstKept;
  }

  private drop(): void {
    const { input, side, callback, positions } = this;
    let item = input.pull(side);
    while (item !== DONE && callback(item, positions.next(side))) item = input.pull(side);
    this.firstKept = item;
    this.hasDropped = true;
  }
}
