import { toCount } from '../core/arguments';
import { Buffer, requireRoom } from '../core/buffer';
import { abandoning } from '../core/closing';
import { type Cursor, DONE, type Done } from '../core/cursor';
import { BACK, type End, FRONT, opposite } from '../core/ends';
import { outOfRange } from '../core/errors';
import { plus } from '../core/size';
import { Stepper } from '../core/stepper';
import { shareInput } from './shared-input';

/** Branches are made at once, so a wild count must not get as far as filling the heap. */
const MAX_BRANCHES = 2 ** 20;

/** For each end, what other branches pulled there and one branch has yet to read. */
type Unread<T> = readonly [Buffer<T>, Buffer<T>];

export function tee<T>(input: Cursor<T>, count: unknown): Cursor<T>[] {
  const length = toCount('tee', count, input);
  if (length > MAX_BRANCHES) {
    throw abandoning(input, outOfRange('tee', `at most ${MAX_BRANCHES} branches`, count));
  }
  if (length === 0) input.close();
  const read = shareInput(input);
  const branches = new Set<Unread<T>>();

  const pullForAll = (end: End, puller: Unread<T>): T | Done => {
    const item = input.pull(end);
    if (item === DONE) return puller[opposite(end)].pop();
    for (const unread of branches) {
      if (unread === puller) continue;
      requireRoom(backlog(unread) + 1);
      unread[end].push(item);
    }
    return item;
  };

  return Array.from({ length }, () => {
    const unread: Unread<T> = [new Buffer(), new Buffer()];
    branches.add(unread);
    return new Stepper({
      pull: (end) =>
        unread[end].length > 0 ? unread[end].shift() : read(() => pullForAll(end, unread)),
      size: () => plus(input.size(), backlog(unread)),
      close() {
        branches.delete(unread);
        if (branches.size === 0) input.close();
      },
    });
  });
}

function backlog(unread: Unread<unknown>): number {
  return unread[FRONT].length + unread[BACK].length;
}
