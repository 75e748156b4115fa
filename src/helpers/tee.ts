import { toCount } from '../core/arguments';
import { abandoning } from '../core/closing';
import { type Cursor, DONE, isSync, type Pulled, WAIT } from '../core/cursor';
import { Deque } from '../core/deque';
import { derive } from '../core/derive';
import { BACK, type End, FRONT, opposite } from '../core/ends';
import { outOfRange } from '../core/errors';
import { requireRoom } from '../core/limit';
import { plus } from '../core/size';
import { SharedInput } from './shared-input';

/** Branches are made at once, so a wild count must not get as far as filling the heap. */
const MAX_BRANCHES = 2 ** 20;

/** For each end, what other branches pulled there and one branch has yet to read. */
type Unread<T> = readonly [Deque<T>, Deque<T>];

export function tee<T>(input: Cursor<T>, countArgument: unknown = 2): Cursor<T>[] {
  const count = toCount('tee', countArgument, input);
  if (count > MAX_BRANCHES) {
    throw abandoning(input, outOfRange('tee', `at most ${MAX_BRANCHES} branches`, countArgument));
  }
  if (count === 0 && isSync(input)) input.close();
  else if (count === 0) abandoning(input);
  const shared = new SharedInput(input, count);
  const branches = new Set<Unread<T>>();

  function pullForAll(end: End, puller: Unread<T>): Pulled<T> {
    const item = input.pull(end);
    if (item === WAIT) return WAIT;
    if (item === DONE) return puller[opposite(end)].pop();
    for (const unread of branches) {
      if (unread === puller) continue;
      requireRoom(backlog(unread) + 1);
      unread[end].push(item);
    }
    return item;
  }

  function branch(): Cursor<T> {
    const unread: Unread<T> = [new Deque(), new Deque()];
    const pullNew = (end: End): Pulled<T> => pullForAll(end, unread);
    branches.add(unread);
    return derive<T>(input, {
      pull: (end) => (unread[end].length > 0 ? unread[end].shift() : shared.read(pullNew, end)),
      size: () => plus(input.size(), backlog(unread)),
      inputs: () => shared.inputs(),
      close() {
        branches.delete(unread);
        return shared.leave();
      },
    });
  }

  return Array.from({ length: count }, branch);
}

function backlog(unread: Unread<unknown>): number {
  return unread[FRONT].length + unread[BACK].length;
}
