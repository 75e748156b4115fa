import { collect, requireRoom } from '../core/buffer';
import type { Input } from '../core/cursor';
import { FRONT } from '../core/ends';
import { Sink } from '../core/sink';

export class ToArray<T> extends Sink<T, T[]> {
  readonly items: T[] = [];

  override admit(input: Input): void {
    requireRoom(input.size());
  }

  visit(): void {}

  absorb(_answer: unknown, item: T): boolean {
    collect(this.items, item);
    return true;
  }

  result(): T[] {
    return this.end === FRONT ? this.items : this.items.reverse();
  }
}
