import { type SyncCursor, DONE } from '../core/cursor';
import { minus } from '../core/size';
import { Stepper } from '../core/stepper';

export function repeat<T>(value: T, remaining: number): SyncCursor<T> {
  return new Stepper({
    isSeekable: true,
    pull: () => (remaining-- > 0 ? value : DONE),
    size: () => remaining,
    skip(_end, count) {
      remaining = count < 0 ? Math.min(remaining, -count) : minus(remaining, count);
    },
  });
}
