/** What a producer may add for an async cursor. A sync cursor never looks at these. */
export interface AsyncHooks {
  /**
   * Gives up what it is waiting for. Its inputs are stopped next, and `close` is called. `reason` is
   * that of the abort, if there was one.
   */
  stop?(reason: unknown): void;
  /** Forgets the call that is under way, if that can be done with nothing lost. */
  withdraw?(): void;
  /** Whether it holds something open that an abort must close, even between pulls. */
  readonly stopsWhileIdle?: boolean;
}
