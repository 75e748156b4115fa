import { asyncStepper } from '../../core/async-stepper';
import { type AsyncCursor, type Callback, DONE } from '../../core/cursor';
import { numbered } from '../../core/positions';

export function asyncTakeWhile<T>(input: AsyncCursor<T>, callback: Callback<T>): AsyncCursor<T> {
  const call = numbered(input, callback);
  return asyncStepper<T>({
    input,
    async pull(end) {
      const item = await input.pull(end);
      return item !== DONE && (await call(item, end)) ? item : DONE;
    },
  });
}
