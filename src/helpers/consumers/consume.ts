import { AsyncCursor } from '../../core/async/async-cursor';
import { STOPPED } from '../../core/async/interruptions';
import { closeAndThrow } from '../../core/closing';
import { DONE, type Done, type Pulled, type SyncCursor, WAIT, type Wait } from '../../core/cursor';
import { type End, FRONT } from '../../core/ends';
import { perform } from '../../core/async/task';
import type { Sink } from './sink';

/** Gives a sink all the items it wants from its input. */
export type Feeder = (input: SyncCursor<unknown>, sink: Sink) => void;

/** Runs a consumer to its result, and leaves its input finished. */
export function consume<R>(input: SyncCursor<unknown>, sink: Sink<R>, feed: Feeder): R {
  try {
    sink.collector.precheck?.(input.size());
    feed(input, sink);
  } catch (error) {
    closeAndThrow(input, error);
  }
  input.close();
  return sink.collector.finish(sink);
}

// An async consumer runs as the steps of one more cursor. So it inherits its input's signals, and
// stops and closes that input just as a helper would.

export async function consumeAsync<R>(input: AsyncCursor<unknown>, sink: Sink<R>): Promise<R> {
  let isChecked = false;
  const pull = (): Done | Wait => {
    if (isChecked === false) sink.collector.precheck?.(input.size());
    isChecked = true;
    return sink.feed(Infinity) === WAIT ? WAIT : DONE;
  };
  const consumer = new AsyncCursor({ pull }, input);
  await perform(() => pullForUser(consumer, FRONT));
  return sink.collector.finish(sink);
}

/** Runs `read` in one turn of `input`, which stays open unless `read` throws. */
export function readAsync(input: AsyncCursor<unknown>, read: () => unknown): Promise<unknown> {
  const pull = (): unknown => input.inOneTurn(read);
  // A cursor that is over has given the reason of its signal already.
  const reader = new AsyncCursor({ pull }, input.isOver ? undefined : input);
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
