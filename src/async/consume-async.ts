import { type End, FRONT } from '../core/ends';
import { DONE, type Done, type Pulled, WAIT, type Wait } from '../core/pulled';
import type { Sink } from '../helpers/consumers/sink';
import { AsyncCursor } from './async-cursor';
import { STOPPED } from './failure';
import { perform } from './perform';

// An async consumer runs as one more cursor. So it inherits its input's signals, and
// stops and closes that input just as a helper would.

export async function consumeAsync<R>(input: AsyncCursor<unknown>, sink: Sink<R>): Promise<R> {
  let isChecked = false;
  const pull = (): Done | Wait => {
    if (isChecked === false) sink.collector.precheck?.(input.size());
    isChecked = true;
    return sink.feed(Infinity) === WAIT ? WAIT : DONE;
  };
  const consumer = new AsyncCursor(input.mode, { pull }, input);
  await perform(() => pullForUser(consumer, FRONT));
  return sink.collector.finish(sink);
}

/** Runs `read` in one turn of `input`, which stays open unless `read` throws. */
export function readAsync(input: AsyncCursor<unknown>, read: () => unknown): Promise<unknown> {
  const pull = (): unknown => input.inOneTurn(read);
  // A cursor that is over has given the reason of its signal already.
  const reader = new AsyncCursor(input.mode, { pull }, input.isOver ? undefined : input);
  return perform(() => reader.pull(FRONT));
}

/** To a user, a cursor that another reader has stopped is done. */
export function pullForUser<T>(cursor: AsyncCursor<T>, end: End): Pulled<T> {
  try {
    return cursor.pull(end);
  } catch (error) {
    if (error === STOPPED) return DONE;
    throw error;
  }
}
