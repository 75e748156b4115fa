import type { Cursor } from '../../core/cursor';
import type { Opened } from '../open';
import { type Bounds, isInfinite } from './bounds';
import { LongRange } from './long-range';
import { NumberRange } from './number-range';

export function numbersByStep(bounds: Bounds<number>, step: number): Opened<number> {
  const length = numberLength(bounds, step);
  const isLong = typeof length === 'bigint';
  const cursor: Cursor<number> = isLong
    ? new LongRange((index) => bounds.start + step * Number(index), length)
    : new NumberRange(bounds.start, step, length);
  return { cursor, capability: isLong || isInfinite(bounds.end) ? 'forward-only' : 'double-ended' };
}

/** A BigInt only if the length is finite and not a safe integer. */
function numberLength({ start, end, inclusive }: Bounds<number>, step: number): number | bigint {
  if (start === end) return inclusive ? 1 : 0;
  if (end > start !== step > 0) return 0;

  const itemAt = (index: number | bigint): number => start + step * Number(index);
  const reaches = (index: number | bigint): boolean =>
    step > 0 ? itemAt(index) >= end : itemAt(index) <= end;
  if (isInfinite(end) && !reaches(Number.MAX_SAFE_INTEGER)) return Infinity;

  // Rounding can put the quotient on either side of the answer, so it is only a first guess.
  const guess = Math.ceil((end - start) / step);
  if (guess < Number.MAX_SAFE_INTEGER && reaches(guess) && !reaches(guess - 1)) {
    return inclusive && itemAt(guess) === end ? guess + 1 : guess;
  }
  const stop = firstIndex(reaches);
  const length = inclusive && itemAt(stop) === end ? stop + 1n : stop;
  return length <= Number.MAX_SAFE_INTEGER ? Number(length) : length;
}

/** The first index above 0 that passes a test which, once passed, stays passed. */
function firstIndex(passes: (index: bigint) => boolean): bigint {
  let high = 1n;
  while (!passes(high)) high *= 2n;
  let low = high / 2n;
  while (high - low > 1n) {
    const middle = (low + high) / 2n;
    if (passes(middle)) high = middle;
    else low = middle;
  }
  return high;
}

export function bigIntsByStep(bounds: Bounds<bigint>, step: bigint): Opened<bigint> {
  return {
    cursor: new LongRange((index) => bounds.start + step * index, bigIntLength(bounds, step)),
    capability: isInfinite(bounds.end) ? 'forward-only' : 'double-ended',
  };
}

function bigIntLength({ start, end, inclusive }: Bounds<bigint>, step: bigint): bigint | undefined {
  if (start === end) return inclusive ? 1n : 0n;
  if (end > start !== step > 0n) return 0n;
  if (typeof end === 'number') return undefined;
  const wholeSteps = (end - start) / step;
  return inclusive || start + step * wholeSteps !== end ? wholeSteps + 1n : wholeSteps;
}
