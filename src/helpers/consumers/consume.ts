import { beginReading, endReading } from '../../core/checks/reuse';
import { closeAndThrow } from '../../core/closing';
import type { Cursor } from '../../core/cursor';
import type { SyncCursor } from '../../core/sync-cursor';
import type { Sink } from './sink';

/** Gives a sink all the items it wants from its input. */
export type Feeder = (input: SyncCursor<unknown>, sink: Sink) => void;

export const feedByPulls: Feeder = (_input, sink) => void sink.feed(Infinity);

/** Runs a sync consumer to its result, and leaves its input finished. */
export function consume<R>(sink: Sink<R>, feed: Feeder): R {
  const input = sink.input as SyncCursor<unknown>;
  beginReading(input);
  try {
    sink.collector.precheck?.(input.size(), sink);
    feed(input, sink);
  } catch (error) {
    endReading(input);
    closeAndThrow(input, error);
  }
  endReading(input);
  input.close();
  return sink.collector.finish(sink);
}

/** Runs a sync read of some items, which leaves its input open unless it throws. */
export function readPart<R>(input: Cursor<unknown>, read: () => R): R {
  try {
    return read();
  } catch (error) {
    closeAndThrow(input, error);
  }
}
