import { requireRoom } from '../../core/buffers/buffer-limit';
import { Deque } from '../../core/buffers/deque';
import { toCount } from '../../core/checks/arguments';
import type { Cursor } from '../../core/cursor';
import { FRONT } from '../../core/ends';
import { DONE, WAIT } from '../../core/pulled';
import { atMost, minus, plus } from '../../core/size';
import { SharedInput } from '../shared/shared-input';
import type { Upstream } from '../upstream';

export function splitAt<T>({ input }: Upstream<T>, count: unknown): Cursor<T>[] {
  /** How many of the head's items are still in the input. */
  let unpulled = toCount('splitAt', count, input);
  /** What the tail has passed over and the head has yet to read, while the head is open. */
  let setAside: Deque<T> | undefined = new Deque();
  /** Whether the tail is in the middle of a pull that passes over an item of the head. */
  let isPassing = false;
  let hasTailStarted = false;
  const shared = new SharedInput(input);

  const head = shared.addReader({
    hasAnswer: () => unpulled === 0 || Boolean(setAside?.length),
    answer: () => (setAside ? setAside.shift() : DONE),
    read(loan) {
      const item = loan.pull(input, FRONT);
      if (item !== WAIT) unpulled--;
      return item;
    },
    size: (inputSize) => plus(atMost(inputSize, unpulled), setAside?.length),
    leave: () => (setAside = undefined),
  });

  const tail = shared.addReader({
    hasAnswer: () => false,
    answer: () => DONE,
    read(loan) {
      if (setAside && !hasTailStarted) requireRoom(atMost(input.size(), unpulled));
      hasTailStarted = true;
      while (unpulled > 0 && (setAside || isPassing)) {
        const item = loan.pull(input, FRONT);
        isPassing = item === WAIT;
        if (item === WAIT) return WAIT;
        if (item === DONE) break;
        setAside?.push(item);
        unpulled--;
        shared.wakeOthers(loan);
      }
      if (unpulled > 0 && loan.skip(input, FRONT, unpulled) === WAIT) return WAIT;
      unpulled = 0;
      return loan.pull(input, FRONT);
    },
    size: (inputSize) => minus(inputSize, unpulled),
  });

  return [head, tail];
}
