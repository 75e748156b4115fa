/**
 * When generated code pays for itself, in items. `bench:sizes` and `bench:first-call` measure that.
 */
export const thresholds = {
  /** What a chain must be sure to read for its loop to be worth looking up at once. */
  lookUp: 32,
  /** What any other chain reads first, so that a look-up is a small part of its cost. */
  trial: 128,
  /** What a chain reads between later look-ups, and in one call of its loop. */
  batch: 2048,
  /** What all chains of one key must have read before their loop is worth compiling. */
  compile: 200_000,
  /** Positions and indexes below this are worked out in 32 bits. A batch cannot overflow those. */
  smallInteger: 2 ** 29,
};
