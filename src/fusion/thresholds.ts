/** When compiling pays for itself, in items. docs/performance.md has the measurements. */
export const thresholds = {
  /** What a chain must have read before its loop is worth looking up. */
  lookUp: 32,
  /** What it reads between look-ups after that, and in one call of its loop. */
  batch: 2048,
  /** What all chains of one key must have read before their loop is worth compiling. */
  compile: 200_000,
};
