/** When fusion pays for itself. The measurements behind these are in docs/performance.md. */
export const thresholds = {
  /** Items that a run must reach before its loop is worth looking up. */
  lookUp: 64,
  /** Items that chains of one key must have handled before their loop is worth compiling. */
  compile: 200_000,
  /** Plain pulls between two look-ups while a chain warms up. */
  batch: 2048,
};
