import { Buffer, requireRoom } from '../core/buffer';
import { type Cursor, DONE, type Done } from '../core/cursor';
import { FRONT } from '../core/ends';
import { Stepper } from '../core/guarded';
import { atMost, minus, plus, type Size } from '../core/size';
import { SharedInput } from './shared-input';

export function splitAt<T>(input: Cursor<T>, count: number): Cursor<T>[] {
  const shared = new SharedInput<T, Cursor<T>>(input);
  const head = new Head(shared, count);
  const tail = new Tail(shared, head);
  shared.readers.add(head).add(tail);
  return [head, tail];
}

class Head<T> extends Stepper<T> {
  private readonly setAside = new Buffer<T>();

  constructor(
    private readonly shared: SharedInput<T, Cursor<T>>,
    /** How many of the head's items are still in the input. */
    public unpulled: number,
  ) {
    super();
  }

  protected step(): T | Done {
    if (this.setAside.length > 0) return this.setAside.shift();
    return this.unpulled === 0 ? DONE : this.shared.read(() => this.pullInput());
  }

  protected override measure(): Size {
    return plus(atMost(this.shared.cursor.size(), this.unpulled), this.setAside.length);
  }

  protected release(): void {
    this.setAside.clear();
    this.shared.leave(this);
  }

  /** Moves the input on to where the tail starts, keeping what the head may still want. */
  makeWay(): void {
    const { cursor, readers } = this.shared;
    if (readers.has(this)) requireRoom(atMost(cursor.size(), this.unpulled));
    while (this.unpulled > 0 && readers.has(this)) {
      const item = cursor.pull(FRONT);
      if (item === DONE) break;
      this.setAside.push(item);
      this.unpulled--;
    }
    cursor.skip(FRONT, this.unpulled);
    this.unpulled = 0;
  }

  private pullInput(): T | Done {
    const item = this.shared.cursor.pull(FRONT);
    this.unpulled--;
    return item;
  }
}

class Tail<T> extends Stepper<T> {
  constructor(
    private readonly shared: SharedInput<T, Cursor<T>>,
    private readonly head: Head<T>,
  ) {
    super();
  }

  protected step(): T | Done {
    return this.shared.read(() => {
      if (this.head.unpulled > 0) this.head.makeWay();
      return this.shared.cursor.pull(FRONT);
    });
  }

  protected override measure(): Size {
    return minus(this.shared.cursor.size(), this.head.unpulled);
  }

  protected release(): void {
    this.shared.leave(this);
  }
}
