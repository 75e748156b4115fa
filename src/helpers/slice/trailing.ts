import { DONE, type Done, type Input } from '../../core/cursor';
import type { End } from '../../core/ends';
import { endlessError } from '../../core/errors';
import type { Size } from '../../core/size';
import { Valve } from './valve';

/** Reading from `side`: those of the last `count` items that are among the first `within`. */
export class Trailing<T> extends Valve<T> {
  private seen = 0;

  constructor(
    side: End,
    count: number,
    private readonly within = Infinity,
  ) {
    super(side, count);
  }

  admit(input: Input): void {
    if (this.isFilling && input.size() === Infinity) throw endlessError('slice');
  }

  accept(item: T | Done): Done {
    if (item !== DONE) {
      if (this.seen >= this.count) this.held.shift();
      if (this.seen < this.within) this.held.push(item);
    }
    // After `within + count` items, none of the first `within` is among the last `count`.
    this.isFilling = item !== DONE && ++this.seen < this.within + this.count;
    return DONE;
  }

  drain(end: End): T | Done {
    return end === this.side ? this.held.shift() : this.held.pop();
  }

  size(): Size {
    return this.isFilling ? undefined : this.held.length;
  }
}
