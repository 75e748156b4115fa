import { needs } from '../../core/errors';

export type Numeric = number | bigint;

/** A range's checked ends. A BigInt range's `end` is a BigInt, or else infinite. */
export interface Bounds<N extends Numeric = Numeric> {
  readonly start: N;
  readonly end: N | number;
  readonly inclusive: boolean;
  readonly useFloat: boolean;
}

export function isInfinite(value: unknown): boolean {
  return value === Infinity || value === -Infinity;
}

/** Checks that `value`, the range's `role`, has the type of `start` and is not NaN. */
export function requireLike<N extends Numeric>(start: N, value: unknown, role: string): N {
  if (Number.isNaN(value)) throw new RangeError(needs('range', `a number as ${role}`, value));
  if (typeof value === typeof start) return value as N;
  const advice =
    value === undefined
      ? 'Write range(0, n) to count to n, or rangeFrom(start) for no end.'
      : 'Use numbers throughout, or BigInts throughout.';
  throw new TypeError(needs('range', `a ${typeof start} as ${role}`, value, advice));
}

export function requireFinite(value: Numeric, role: string): void {
  if (isInfinite(value)) throw new RangeError(needs('range', `a finite ${role}`, value));
}

export function requireWhole({ useFloat }: Bounds, value: Numeric, role: string): void {
  if (useFloat || typeof value === 'bigint' || Number.isSafeInteger(value)) return;
  throw new RangeError(needs('range', `a safe integer as ${role} with useFloat: false`, value));
}
