import type { Cursor } from '../../core/cursor';
import { counted } from '../counted';
import type { Opened } from '../open';
import { type Bounds, isInfinite, type Numeric } from './bounds';

/** Item `i` is `start + step * i`. Never a running sum, so both ends agree. */
export function byStep(bounds: Bounds, step: Numeric): Opened<Cursor<Numeric>> {
  const { start, end, inclusive } = bounds;
  const isBig = typeof step === 'bigint';
  const itemAt = isBig
    ? (index: Numeric) => (start as bigint) + step * BigInt(index)
    : (index: Numeric) => (start as number) + step * Number(index);

  let length: Numeric = start === end && inclusive ? 1 : 0;
  if (start !== end && end > start === step > 0) {
    length = isBig
      ? bigIntLength(bounds as Bounds<bigint>, step)
      : numberLength(bounds, step, itemAt);
  }
  const isTooLong = isInfinite(end) || (!isBig && typeof length === 'bigint');
  return [
    isTooLong ? 'forward-only' : 'double-ended',
    counted<Numeric>(itemAt, length, (isBig && length === Infinity) || undefined),
  ];
}

function bigIntLength({ start, end, inclusive }: Bounds<bigint>, step: bigint): Numeric {
  if (typeof end === 'number') return Infinity;
  const wholeSteps = (end - start) / step;
  return inclusive || start + step * wholeSteps !== end ? wholeSteps + 1n : wholeSteps;
}

/** A BigInt only if the length is finite and not a safe integer. */
function numberLength(
  { start, end, inclusive }: Bounds,
  step: number,
  itemAt: (index: Numeric) => Numeric,
): Numeric {
  const reaches = (index: Numeric): boolean =>
    step > 0 ? itemAt(index) >= end : itemAt(index) <= end;
  if (isInfinite(end) && !reaches(Number.MAX_SAFE_INTEGER)) return Infinity;

  // Rounding can put the quotient on either side of the answer, so it is only a first guess.
  const guess = Math.ceil(((end as number) - (start as number)) / step);
  const isRight = guess < Number.MAX_SAFE_INTEGER && reaches(guess) && !reaches(guess - 1);
  let length: Numeric = isRight ? guess : firstIndex(reaches);
  if (inclusive && itemAt(length) === end) length++;
  return length <= Number.MAX_SAFE_INTEGER ? Number(length) : length;
}

/** The first index above 0 that passes a test which, once passed, stays passed. */
function firstIndex(passes: (index: bigint) => boolean): bigint {
  let index = 1n;
  while (!passes(index)) index *= 2n;
  for (let gap = index / 2n; gap > 0n; gap /= 2n) if (passes(index - gap)) index -= gap;
  return index;
}
