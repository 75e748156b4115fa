import type { AsyncStepper } from '../core/async-stepper';
import { abandoning } from '../core/closing';
import { type Closing, type SyncCursor, WAIT, type Wait } from '../core/cursor';
import { perform } from '../core/task';
import type { Sink } from './sink';

/** Gives a sink all the items it wants from its input. */
export type Feeder = (input: SyncCursor<unknown>, sink: Sink) => void;

/** Runs a consumer to its result, and leaves its input finished. */
export function consume<R>(input: SyncCursor<unknown>, sink: Sink<R>, feed: Feeder): R {
  try {
    sink.goal.admit?.(input.size());
    feed(input, sink);
  } catch (error) {
    throw abandoning(input, error);
  }
  input.close();
  return sink.goal.conclude(sink);
}

export async function consumeAsync<R>(input: AsyncStepper<unknown>, sink: Sink<R>): Promise<R> {
  let isAdmitted = false;
  await readAsync(input, () => {
    if (!isAdmitted) sink.goal.admit?.(input.size());
    isAdmitted = true;
    return sink.feed(Infinity) === WAIT ? WAIT : input.close();
  });
  return sink.goal.conclude(sink);
}

/** Performs `read`. A failure stops `input` in that same moment, so no other worker goes on. */
export async function readAsync<R>(input: AsyncStepper<unknown>, read: () => R | Wait): Promise<R> {
  let closing: Closing = undefined;
  try {
    return await perform(() => {
      try {
        return read();
      } catch (error) {
        closing = input.abort();
        throw error;
      }
    });
  } catch (error) {
    await Promise.resolve(closing);
    throw error;
  }
}
