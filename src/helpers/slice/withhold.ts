import { requireRoom } from '../../core/buffer';
import { DONE, type Done, type Input } from '../../core/cursor';
import { atMost, minus, plus, type Size } from '../../core/size';
import { Valve } from './valve';

/** Drops the `count` items at the end that a one-way input lacks, by staying that far behind. */
export class Withhold<T> extends Valve<T> {
  admit(input: Input): void {
    if (this.held.length < this.count) requireRoom(atMost(input.size(), this.count));
  }

  accept(item: T | Done): T | Done {
    this.isFilling = item !== DONE;
    if (item === DONE || this.count === 0) return item;
    const oldest = this.held.length === this.count ? this.held.shift() : DONE;
    this.held.push(item);
    return oldest;
  }

  drain(): Done {
    return DONE;
  }

  size(input: Input): Size {
    return minus(plus(input.size(), this.held.length), this.count);
  }
}
