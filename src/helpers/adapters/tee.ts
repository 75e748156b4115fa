import { requireRoom } from '../../core/buffers/buffer-limit';
import { Deque } from '../../core/buffers/deque';
import { toCount } from '../../core/checks/arguments';
import { outOfRange } from '../../core/checks/errors';
import { closeAndThrow, closeQuietly } from '../../core/closing';
import type { Cursor } from '../../core/cursor';
import { BACK, type End, FRONT, opposite } from '../../core/ends';
import { DONE, WAIT } from '../../core/pulled';
import { plus } from '../../core/size';
import { isSync } from '../../core/sync-cursor';
import { SharedInput } from '../shared/shared-input';
import type { Upstream } from '../upstream';

/** Branches are made at once, so a wild count must not get as far as filling the heap. */
const MAX_BRANCHES = 1_048_576;

/** For each end, what other branches pulled there and one branch has yet to read. */
type Unread<T> = readonly [Deque<T>, Deque<T>];

export function tee<T>({ input }: Upstream<T>, countArgument: unknown = 2): Cursor<T>[] {
  const count = toCount('tee', countArgument, input);
  if (count > MAX_BRANCHES) {
    closeAndThrow(input, outOfRange('tee', `at most ${MAX_BRANCHES} branches`, countArgument));
  }
  if (count === 0 && isSync(input)) input.close();
  else if (count === 0) closeQuietly(input);
  const shared = new SharedInput(input);
  const branches = new Set<Unread<T>>();

  function shareOut(item: T, end: End, puller: Unread<T>): void {
    for (const unread of branches) {
      if (unread === puller) continue;
      requireRoom(backlog(unread) + 1);
      unread[end].push(item);
    }
  }

  function branch(): Cursor<T> {
    const unread: Unread<T> = [new Deque(), new Deque()];
    branches.add(unread);
    return shared.addReader({
      hasAnswer: (end) => unread[end].length > 0,
      answer: (end) => unread[end].shift(),
      read(loan, end) {
        const item = loan.pull(input, end);
        if (item === DONE) return unread[opposite(end)].pop();
        if (item !== WAIT) shareOut(item, end, unread);
        return item;
      },
      size: (inputSize) => plus(inputSize, backlog(unread)),
      leave: () => branches.delete(unread),
    });
  }

  return Array.from({ length: count }, branch);
}

function backlog(unread: Unread<unknown>): number {
  return unread[FRONT].length + unread[BACK].length;
}
