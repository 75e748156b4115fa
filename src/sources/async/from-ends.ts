import { asyncStepper } from '../../core/async-stepper';
import { closeAllAsync } from '../../core/closing';
import type { AsyncCursor } from '../../core/cursor';
import { FRONT } from '../../core/ends';
import { type EndsOptions, meeting } from '../meeting';
import { requireFront } from '../open';
import { openAsync } from './open';

export function fromEndsAsync<T>(options: EndsOptions<T>): AsyncCursor<T> {
  const caller = 'fromEndsAsync';
  const admit = meeting(caller, options);
  const cursors: (AsyncCursor<unknown> | undefined)[] = [];
  return asyncStepper<T>({
    async pull(end) {
      cursors[end] ??= requireFront(
        caller,
        openAsync(caller, await (end === FRONT ? options.forward() : options.backward())),
      );
      return admit(end, (await cursors[end].pull(FRONT)) as T);
    },
    close: () => closeAllAsync(cursors),
  });
}
