import { asyncStepper } from '../../core/async-stepper';
import { type AsyncCursor, type Callback, DONE } from '../../core/cursor';
import { numbered } from '../../core/positions';

export function asyncMap<T>(input: AsyncCursor<T>, callback: Callback<T>): AsyncCursor<unknown> {
  const call = numbered(input, callback);
  return asyncStepper({
    input,
    async pull(end) {
      const item = await input.pull(end);
      return item === DONE ? DONE : call(item, end);
    },
    size: () => input.size(),
  });
}
