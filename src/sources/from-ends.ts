import { closeAll } from '../core/closing';
import type { Cursor } from '../core/cursor';
import { FRONT } from '../core/ends';
import { Stepper } from '../core/stepper';
import { type EndsOptions, meeting } from './meeting';
import { open, requireFront } from './open';

export function fromEnds<T>(options: EndsOptions<T>): Cursor<T> {
  const caller = 'fromEnds';
  const admit = meeting(caller, options);
  const cursors: (Cursor<unknown> | undefined)[] = [];
  return new Stepper({
    pull(end) {
      cursors[end] ??= requireFront(
        caller,
        open(caller, end === FRONT ? options.forward() : options.backward()),
      );
      return admit(end, cursors[end].pull(FRONT) as T);
    },
    close: () => closeAll(cursors),
  });
}
