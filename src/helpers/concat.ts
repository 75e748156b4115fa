import { type Cursor, DONE, type Inputs, type Pulled, type Steps } from '../core/cursor';
import { cursorOf } from '../core/derive';
import { type End, FRONT } from '../core/ends';
import { type Part, passTo } from '../core/parts';
import { plus, type Size } from '../core/size';
import type { Opened } from '../sources/open';
import { type Combiner, openWithSharedEnds } from './combine';

export function concat(combiner: Combiner, sources: readonly unknown[]): Opened<Cursor<unknown>> {
  const [capability, inputs] = openWithSharedEnds(combiner, sources);
  return [capability, cursorOf(combiner.isAsync, new Concat(inputs))];
}

class Concat<T> implements Steps<T> {
  /** The inputs that each end has reached. */
  private front = 0;
  private back: number;

  constructor(private readonly cursors: readonly Cursor<T>[]) {
    this.back = cursors.length - 1;
  }

  pull(end: End): Pulled<T> {
    while (this.front <= this.back) {
      const item = this.inputAt(end).pull(end);
      if (item !== DONE) return item;
      if (end === FRONT) this.front++;
      else this.back--;
    }
    return DONE;
  }

  size(): Size {
    return this.cursors.reduce<Size>((total, input) => plus(total, input.size()), 0);
  }

  inputs(): Inputs {
    return this.cursors;
  }

  part(end: End): Part | undefined {
    return this.front <= this.back ? passTo(this.inputAt(end)) : undefined;
  }

  private inputAt(end: End): Cursor<T> {
    return this.cursors[end === FRONT ? this.front : this.back];
  }
}
