import { openRange, openRangeFrom } from '../sources/range/open-range';
import { iteratorOf } from './iterator';
import type { DoubleEnded, Forward } from './types/iterators';

/** Gives the item after `last`, whose position is `index`. */
export type StepFunction<N> = (last: N, index: number) => N;

export interface RangeOptions<N extends number | bigint, Step = N> {
  /** The distance between items, or a function from one to the next. Default: 1 towards `end`. */
  readonly step?: Step | undefined;
  /** Whether `end` can be an item. Default `false`. */
  readonly inclusive?: boolean | undefined;
  /** Exactly this many evenly spaced items, in place of `step`. */
  readonly count?: N | undefined;
  /** With `false`, a start, finite end or step must be a safe integer. Default `true`. */
  readonly useFloat?: boolean | undefined;
}

export type AnyStep<N extends number | bigint> =
  N | StepFunction<N> | RangeOptions<N, N | StepFunction<N>>;

/**
 * The numbers or BigInts from `start` up to, or down to, `end`. Item `i` is `start + step * i`, so
 * both ends give exactly the same numbers. With a step function the range is forward-only. For an
 * endless range, use `rangeFrom`: `range(0, Infinity)` has no back, but its type cannot show that.
 *
 * Cost: O(1) for each item, and to skip any number of them.
 * @example
 * range(3, 10, 3).toArray(); // => [3, 6, 9]
 * range(1, 2, { count: 3, inclusive: true }).toArray(); // => [1, 1.5, 2]
 * range(1, 100, (x) => x * 3).toArray(); // => [1, 3, 9, 27, 81]
 */
export function range(
  start: number,
  end: number,
  stepOrOptions?: number | RangeOptions<number>,
): DoubleEnded<number>;
export function range(start: number, end: number, stepOrOptions?: AnyStep<number>): Forward<number>;
export function range(
  start: bigint,
  end: bigint,
  stepOrOptions?: bigint | RangeOptions<bigint>,
): DoubleEnded<bigint>;
export function range(
  start: bigint,
  end: bigint | number,
  stepOrOptions?: AnyStep<bigint>,
): Forward<bigint>;
export function range(start: unknown, end: unknown, stepOrOptions?: unknown): unknown {
  return iteratorOf(...openRange(start, end, stepOrOptions));
}

/**
 * Counts from `start` for ever, by `step` (1 by default).
 *
 * Cost: O(1) for each item, and to skip any number of them.
 * @example
 * rangeFrom(10, -5).take(3).toArray(); // => [10, 5, 0]
 */
export function rangeFrom(start: number, step?: number): Forward<number>;
export function rangeFrom(start: bigint, step?: bigint): Forward<bigint>;
export function rangeFrom(start: unknown, step?: unknown): unknown {
  return iteratorOf(...openRangeFrom(start, step));
}
