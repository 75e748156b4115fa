import { toCount } from '../core/arguments';
import { Buffer, requireRoom } from '../core/buffer';
import { abandoning } from '../core/closing';
import { type Cursor, DONE, type Done } from '../core/cursor';
import { BACK, type End, FRONT, opposite } from '../core/ends';
import { needs } from '../core/errors';
import { Stepper } from '../core/guarded';
import { plus, type Size } from '../core/size';
import { SharedInput } from './shared-input';

/** Branches are made at once, so a wild count must not get as far as filling the heap. */
const MAX_BRANCHES = 2 ** 20;

export function tee<T>(input: Cursor<T>, branches: unknown): Cursor<T>[] {
  const length = toCount('tee', branches, input);
  if (length > MAX_BRANCHES) {
    throw abandoning(
      input,
      new RangeError(needs('tee', `at most ${MAX_BRANCHES} branches`, branches)),
    );
  }
  if (length === 0) input.close();
  const shared = new SharedInput<T, Branch<T>>(input);
  return Array.from({ length }, () => new Branch(shared));
}

class Branch<T> extends Stepper<T> {
  /** For each end, what other branches pulled there and this one has yet to read. */
  private readonly unread = [new Buffer<T>(), new Buffer<T>()] as const;

  constructor(private readonly shared: SharedInput<T, Branch<T>>) {
    super();
    shared.readers.add(this);
  }

  protected step(end: End): T | Done {
    if (this.unread[end].length > 0) return this.unread[end].shift();
    const item = this.shared.read(() => this.pullForAll(end));
    return item === DONE ? this.unread[opposite(end)].pop() : item;
  }

  protected override measure(): Size {
    return plus(this.shared.cursor.size(), this.backlog());
  }

  protected release(): void {
    for (const buffer of this.unread) buffer.clear();
    this.shared.leave(this);
  }

  private backlog(): number {
    return this.unread[FRONT].length + this.unread[BACK].length;
  }

  private pullForAll(end: End): T | Done {
    const item = this.shared.cursor.pull(end);
    if (item === DONE) return DONE;
    for (const branch of this.shared.readers) {
      if (branch === this) continue;
      requireRoom(branch.backlog() + 1);
      branch.unread[end].push(item);
    }
    return item;
  }
}
