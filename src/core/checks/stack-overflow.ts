/** A pull goes down a chain by recursion. This many cursors are sure to fit on the stack. */
export const SAFE_DEPTH = 1000;

const TOO_DEEP =
  'This chain is too deep to run. The limit is the stack, which is sure to hold 1000 helpers. ' +
  'Put a loop of steps inside one callback, or start again from an array.';

/** The error to throw for `error`, if that is a stack overflow, raw or explained. */
export function explainOverflow(error: unknown): unknown {
  if (!(error instanceof Error)) return undefined;
  if (error.message === TOO_DEEP) return error;
  const isOverflow = /call stack size|too much recursion/.test(error.message);
  return isOverflow ? new RangeError(TOO_DEEP, { cause: error }) : undefined;
}
