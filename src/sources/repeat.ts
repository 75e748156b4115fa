import { type SyncCursor, DONE } from '../core/cursor';
import { minus } from '../core/size';
import { Stepper } from '../core/stepper';

export function repeat<T>(value: T, remaining: number): SyncCursor<T> {
  return new Stepper({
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
