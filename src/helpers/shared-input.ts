import { abandoning } from '../core/closing';
import type { Cursor } from '../core/cursor';
import { reentryError } from '../core/errors';

/** Makes the function through which several readers use `input`, so that each gets its error. */
export function shareInput(input: Cursor<unknown>): <R>(work: () => R) => R {
  let failure: [error: unknown] | undefined;
  let isRunning = false;
  return (work) => {
    if (failure) throw failure[0];
    // Checked here, so that one reader's mistake is not recorded as the input's failure.
    if (isRunning) throw reentryError();
    isRunning = true;
    try {
      return work();
    } catch (error) {
      failure = [error];
      throw abandoning(input, error);
    } finally {
      isRunning = false;
    }
  };
}
