import { toCount } from '../core/arguments';
import { type Cursor, DONE, type Pulled, WAIT } from '../core/cursor';
import { Deque } from '../core/deque';
import { derive } from '../core/derive';
import { FRONT } from '../core/ends';
import { requireRoom } from '../core/limit';
import { atMost, minus, plus } from '../core/size';
import { SharedInput } from './shared-input';

export function splitAt<T>(input: Cursor<T>, count: unknown): Cursor<T>[] {
  /** How many of the head's items are still in the input. */
  let unpulled = toCount('splitAt', count, input);
  /** What the tail has passed over and the head has yet to read, while the head is open. */
  let setAside: Deque<T> | undefined = new Deque();
  /** Whether the tail is in the middle of a pull that passes over an item of the head. */
  let isPassing = false;
  let hasTailStarted = false;
  const shared = new SharedInput(input, 2);

  function pullForHead(): Pulled<T> {
    const item = input.pull(FRONT);
    if (item !== WAIT) unpulled--;
    return item;
  }

  function pullForTail(): Pulled<T> {
    if (setAside && !hasTailStarted) requireRoom(atMost(input.size(), unpulled));
    hasTailStarted = true;
    while (unpulled > 0 && (setAside || isPassing)) {
      const item = input.pull(FRONT);
      isPassing = item === WAIT;
      if (item === WAIT) return WAIT;
      if (item === DONE) break;
      setAside?.push(item);
      unpulled--;
      shared.letOthersLook();
    }
    if (unpulled > 0 && input.skip(FRONT, unpulled) === WAIT) return WAIT;
    unpulled = 0;
    return input.pull(FRONT);
  }

  const head = derive<T>(input, {
    pull() {
      if (setAside && setAside.length > 0) return setAside.shift();
      return unpulled > 0 ? shared.read(pullForHead, FRONT) : DONE;
    },
    size: () => plus(atMost(input.size(), unpulled), setAside?.length),
    inputs: () => shared.inputs(),
    close() {
      setAside = undefined;
      return shared.leave();
    },
  });
  const tail = derive<T>(input, {
    pull: () => shared.read(pullForTail, FRONT),
    size: () => minus(input.size(), unpulled),
    inputs: () => shared.inputs(),
    close: () => shared.leave(),
  });
  return [head, tail];
}
