import { asyncStepper } from '../../core/async-stepper';
import { closeAllAsync } from '../../core/closing';
import { type AsyncCursor, type Callback, DONE } from '../../core/cursor';
import { opposite } from '../../core/ends';
import { numbered } from '../../core/positions';
import { openAsync } from '../../sources/async/open';
import { buffered } from '../buffered';
import { requireFlattenable } from '../flat-map';

export function asyncFlatMap<T>(
  input: AsyncCursor<T>,
  callback: Callback<T>,
): AsyncCursor<unknown> {
  const call = numbered(input, callback);
  /** The open inner iterator at each end. */
  const inners: (AsyncCursor<unknown> | undefined)[] = [];
  return asyncStepper({
    async pull(end) {
      for (;;) {
        const item = inners[end] ? await inners[end].pull(end) : DONE;
        if (item !== DONE) return item;
        const outer = await input.pull(end);
        if (outer === DONE) return inners[opposite(end)]?.pull(end) ?? DONE;
        const inner = requireFlattenable(await call(outer, end));
        const [capability, cursor] = openAsync('flatMap', inner);
        inners[end] = buffered(cursor, capability);
      }
    },
    close: () => closeAllAsync([...inners, input]),
  });
}
