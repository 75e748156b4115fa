import { ignore } from './closing';
import { type AsyncCursor, closeSteps, DONE, type Done, type Steps } from './cursor';

type Awaitable<T> = T | PromiseLike<T>;

/** A pull starts its input's pull at once, but yields at this depth to keep the stack short. */
const MAX_DEPTH = 100;
let depth = 0;

/**
 * Brings steps that take time under the cursor invariant. Where a `Stepper` refuses a call made
 * while it is running, this queues it, so calls are answered in the order they were made.
 */
export function asyncStepper<T>(steps: Steps<Awaitable<T | Done>> | undefined): AsyncCursor<T> {
  let waiting = 0;
  /** Fulfils when the latest call has had its turn. It never rejects. */
  let latestTurn: Promise<void> | undefined;

  const finish = async (): Promise<void> => {
    const unclosed = steps;
    steps = undefined;
    await (unclosed && closeSteps(unclosed));
  };

  /** Runs `work` after all earlier calls. If it gives `DONE` or throws, the cursor finishes. */
  const inTurn = async <R>(
    work: (steps: Steps<Awaitable<T | Done>>) => Awaitable<R | Done>,
  ): Promise<R | Done> => {
    const earlier = latestTurn;
    let endTurn = ignore;
    latestTurn = new Promise((resolve) => (endTurn = resolve));
    if (waiting++ > 0 || depth >= MAX_DEPTH) await earlier;
    try {
      const result = steps ? await nested(work, steps) : DONE;
      if (result === DONE) await finish();
      return result;
    } catch (error) {
      await finish().catch(ignore);
      throw error;
    } finally {
      waiting--;
      endTurn();
    }
  };

  return {
    isAsync: true,
    isSeekable: steps?.isSeekable,
    pull: (end) => inTurn((steps) => steps.pull(end)),
    size: () => (steps ? steps.size?.() : 0),
    close: () => inTurn(() => DONE).then(ignore),
    skip: (end, count) =>
      inTurn(async (steps) => {
        if (steps.skip) return steps.skip(end, count);
        for (; count > 0; count--) if ((await steps.pull(end)) === DONE) return DONE;
        return undefined;
      }),
  };
}

function nested<A, R>(work: (argument: A) => R, argument: A): R {
  depth++;
  try {
    return work(argument);
  } finally {
    depth--;
  }
}
