import { Cursor, type Done } from '../core/cursor';
import { type End, opposite } from '../core/ends';
import type { Size } from '../core/size';

/** Has no state, so it needs no guard: it is finished, or running, when its input is. */
export class Reverse<T> extends Cursor<T> {
  constructor(readonly input: Cursor<T>) {
    super();
  }

  pull(end: End): T | Done {
    return this.input.pull(opposite(end));
  }

  size(): Size {
    return this.input.size();
  }

  close(): void {
    this.input.close();
  }

  override seekable(): boolean {
    return this.input.seekable();
  }

  override skip(end: End, count: number): void {
    this.input.skip(opposite(end), count);
  }

  override narrow(end: End, count: number): void {
    this.input.narrow(opposite(end), count);
  }
}
