import { closeAndThrow } from '../../core/closing';
import type { SyncCursor } from '../../core/sync-cursor';
import type { Sink } from './sink';

/** Gives a sink all the items it wants from its input. */
export type Feeder = (input: SyncCursor<unknown>, sink: Sink) => void;

export const feedByPulls: Feeder = (_input, sink) => void sink.feed(Infinity);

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
