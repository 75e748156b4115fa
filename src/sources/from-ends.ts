import { type Cursor, isSignal, type Steps, WAIT } from '../core/cursor';
import { type End, FRONT } from '../core/ends';
import { waiterFor } from '../core/waiter';
import { type EndsOptions, meeting } from './meeting';
import { open, type Opened, requireFront } from './open';
import { openAsync } from './open-async';

export function fromEnds<T>(options: EndsOptions<T>, isAsync: boolean): Steps<T> {
  const caller = isAsync ? 'fromEndsAsync' : 'fromEnds';
  const admit = meeting(caller, options);
  const opener = waiterFor<unknown>(isAsync);
  const cursors: (Cursor<unknown> | undefined)[] = [];

  function openAt(end: End): Cursor<unknown> | undefined {
    const source = opener.isWaiting
      ? opener.resume()
      : opener.settle(end === FRONT ? options.forward() : options.backward());
    if (source === WAIT) return undefined;
    const opened: Opened<Cursor<unknown>> = isAsync
      ? openAsync(caller, source)
      : open(caller, source, 'fromEndsAsync()');
    return requireFront(caller, opened);
  }

  return {
    pull(end) {
      const cursor = (cursors[end] ??= openAt(end));
      if (!cursor) return WAIT;
      const item = cursor.pull(FRONT);
      return isSignal(item) ? item : admit(end, item as T);
    },
    inputs: () => cursors,
  };
}
