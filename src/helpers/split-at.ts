import { Buffer, requireRoom } from '../core/buffer';
import { type Cursor, DONE, type Done } from '../core/cursor';
import { FRONT } from '../core/ends';
import { atMost, minus, plus } from '../core/size';
import { Stepper } from '../core/stepper';
import { shareInput } from './shared-input';

/** `unpulled` is how many of the head's items are still in the input. */
export function splitAt<T>(input: Cursor<T>, unpulled: number): Cursor<T>[] {
  const read = shareInput(input);
  /** What the tail has passed over and the head has yet to read, while the head is open. */
  let setAside: Buffer<T> | undefined = new Buffer();
  let openParts = 2;

  const pullForHead = (): T | Done => {
    const item = input.pull(FRONT);
    unpulled--;
    return item;
  };
  const pullForTail = (): T | Done => {
    if (unpulled > 0) {
      if (setAside) requireRoom(atMost(input.size(), unpulled));
      for (let item; setAside && unpulled > 0 && (item = input.pull(FRONT)) !== DONE; unpulled--) {
        setAside?.push(item);
      }
      input.skip(FRONT, unpulled);
      unpulled = 0;
    }
    return input.pull(FRONT);
  };
  const leave = (): void => {
    if (--openParts === 0) input.close();
  };

  const head = new Stepper({
    pull: () => (setAside?.length ? setAside.shift() : unpulled > 0 ? read(pullForHead) : DONE),
    size: () => plus(atMost(input.size(), unpulled), setAside?.length),
    close() {
      setAside = undefined;
      leave();
    },
  });
  const tail = new Stepper({
    pull: () => read(pullForTail),
    size: () => minus(input.size(), unpulled),
    close: leave,
  });
  return [head, tail];
}
