import type { Done, SyncCursor } from '../core/cursor';
import type { End } from '../core/ends';
import type { Feeder } from '../helpers/consumers/consume';

// Stands in for `fusion` in the build that has no code generation.

export const feed: Feeder = (_input, sink) => void sink.feed(Infinity);

export class Puller {
  pull<T>(cursor: SyncCursor<T>, end: End): T | Done {
    return cursor.pull(end);
  }
}
