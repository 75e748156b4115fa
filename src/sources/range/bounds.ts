import { outOfRange, wrongType } from '../../core/checks/errors';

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

/** Checks that `value`, the range's `role`, is a number of the same sort as `start`. */
export function requireLike(
  start: Numeric,
  useFloat: boolean,
  value: unknown,
  role: string,
): Numeric {
  if (Number.isNaN(value)) throw outOfRange('range', `a number as ${role}`, value);
  if (typeof value !== typeof start) {
    const advice =
      value === undefined
        ? 'Write range(0, n) to count to n, or rangeFrom(start) for no end.'
        : 'Use numbers throughout, or BigInts throughout.';
    throw wrongType('range', `a ${typeof start} as ${role}`, value, advice);
  }
  if (useFloat || typeof value === 'bigint' || Number.isSafeInteger(value)) return value as Numeric;
  throw outOfRange('range', `a safe integer as ${role} with useFloat: false`, value);
}

export function requireFinite(value: unknown, role: string): void {
  if (isInfinite(value)) throw outOfRange('range', `a finite ${role}`, value);
}
