import { asyncStepper } from '../../core/async-stepper';
import type { AsyncCursor, Cursor } from '../../core/cursor';

/** Items are awaited as they are pulled. One that rejects closes the input. */
export function toAsync<T>(input: Cursor<T>): AsyncCursor<T> {
  return asyncStepper<T>({
    input,
    isSeekable: input.isSeekable,
    pull: (end) => input.pull(end),
    size: () => input.size(),
    skip: input.isSeekable ? (end, count) => input.skip(end, count) : undefined,
  });
}
