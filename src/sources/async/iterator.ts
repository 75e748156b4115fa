import { asyncStepper } from '../../core/async-stepper';
import type { AsyncCursor } from '../../core/cursor';
import { type Foreign, type IteratorSteps, requireResult } from '../iterator';

/** An iterator whose results may be promises. `unstarted` is its iterable, until the first pull. */
export function asyncIterator(steps: IteratorSteps, unstarted?: Foreign): AsyncCursor<unknown> {
  return asyncStepper({
    async pull(end) {
      unstarted = undefined;
      return steps.unwrap(await steps.call(end));
    },
    size: () => steps.size(),
    async close() {
      requireResult(await steps.callReturn());
      // A Node stream's iterator is a generator, so it cleans up only if it has been started.
      if (isNodeStream(unstarted)) unstarted.destroy();
    },
  });
}

function isNodeStream(source: Foreign | undefined): source is Foreign & { destroy(): void } {
  return typeof source?.pipe === 'function' && typeof source.destroy === 'function';
}
