import type { Cursor } from './cursor';

/** What a producer may add for an async cursor. A sync cursor never looks at these. */
export interface AsyncHooks {
  /**
   * Gives up what the producer is waiting for. Its inputs are stopped next, and `close` is called.
   * `reason` is that of the abort, if there was one.
   */
  stop?(reason: unknown): void;
  /** Forgets the call that is under way, if that can be done with nothing lost. */
  withdraw?(): void;
  /** Whether the producer's `close` would wait for a call that may never end. */
  readonly isBusy?: boolean;
  /** Whether closing the producer may release anything. By default, whether there is a `close`. */
  readonly holdsResource?: boolean;
  /** Its inputs, without those that `needsClosing` has already found to hold nothing. */
  inputsToCheck?(): Iterable<Cursor<unknown>>;
  /**
   * Whether an abort must close the cursor between calls, because an input that `needsClosing`
   * lacks the cursor's signals.
   */
  readonly stopsWhileIdle?: boolean;
}

/** Whether `top`, or any cursor that it would close, holds a resource. */
export function needsClosing(top: Cursor<unknown>): boolean {
  const levels: Iterator<Cursor<unknown> | undefined, unknown>[] = [[top].values()];
  while (levels.length > 0) {
    const step = levels[levels.length - 1].next();
    if (step.done) levels.pop();
    else if (step.value) {
      const cursor = step.value;
      const hooks = cursor.producer as AsyncHooks | undefined;
      if (hooks?.holdsResource ?? cursor.producer?.close !== undefined) return true;
      levels.push((hooks?.inputsToCheck?.() ?? cursor.inputs())[Symbol.iterator]());
    }
  }
  return false;
}
