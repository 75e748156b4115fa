/** A pull goes down a chain by recursion. This many cursors are sure to fit on the stack. */
export const SAFE_DEPTH = 1000;

class TooDeepError extends RangeError {
  constructor(cause: unknown) {
    super(
      `This chain is too deep to run. The limit is the stack, which is sure to hold ${SAFE_DEPTH} ` +
        'helpers. Put a loop of steps inside one callback, or start again from an array.',
      { cause },
    );
  }
}

/** Whether `error` is a stack overflow, raw or explained. */
export function isTooDeep(error: unknown): boolean {
  if (error instanceof TooDeepError) return true;
  return error instanceof Error && /call stack size|too much recursion/.test(error.message);
}

export function tooDeepError(overflow: unknown): RangeError {
  return overflow instanceof TooDeepError ? overflow : new TooDeepError(overflow);
}
