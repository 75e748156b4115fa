import { toCount } from '../core/checks/arguments';
import { ProducerCursor } from '../core/producer-cursor';
import { DONE } from '../core/pulled';
import { minus } from '../core/size';
import type { SyncCursor } from '../core/sync-cursor';

export function repeat<T>(value: T, count: unknown = Infinity): SyncCursor<T> {
  let remaining = toCount('repeat', count);
  return new ProducerCursor({
    isSeekable: true,
    pull: () => (remaining-- > 0 ? value : DONE),
    size: () => remaining,
    skip(_end, count) {
      remaining = minus(remaining, count);
    },
    skipAllBut(_end, count) {
      remaining = Math.min(remaining, count);
    },
  });
}
