import type { Opened } from '../../core/cursor';
import type { SyncCursor } from '../../core/sync-cursor';
import { numberRange } from '../indexed-cursor';
import { type Bounds, isInfinite, type Numeric } from './bounds';
import { longRange } from './long-range';

export function byStep(bounds: Bounds, step: Numeric): Opened<SyncCursor<Numeric>> {
  const capability = isInfinite(bounds.end) ? 'forward-only' : 'double-ended';
  if (typeof step === 'bigint') {
    const start = bounds.start as bigint;
    const length = bigIntLength(bounds as Bounds<bigint>, step);
    return [capability, longRange((index) => start + step * index, length)];
  }
  const start = bounds.start as number;
  const itemAt = (index: Numeric): number => start + step * Number(index);
  const length = numberLength(bounds as Bounds<number>, step, itemAt);
  return length > Number.MAX_SAFE_INTEGER && length < Infinity
    ? ['forward-only', longRange(itemAt, length as bigint)]
    : [capability, numberRange(start, step, Number(length))];
}

function bigIntLength({ start, end, inclusive }: Bounds<bigint>, step: bigint): bigint | undefined {
  if (start === end) return inclusive ? 1n : 0n;
  if (end > start !== step > 0) return 0n;
  if (typeof end === 'number') return undefined;
  const wholeSteps = (end - start) / step;
  return inclusive || start + step * wholeSteps !== end ? wholeSteps + 1n : wholeSteps;
}

/** A BigInt whenever the length is finite and not a safe integer. */
function numberLength(
  { start, end, inclusive }: Bounds<number>,
  step: number,
  itemAt: (index: Numeric) => number,
): Numeric {
  if (start === end) return inclusive ? 1 : 0;
  if (end > start !== step > 0) return 0;
  const reaches = (index: Numeric): boolean =>
    step > 0 ? itemAt(index) >= end : itemAt(index) <= end;
  if (isInfinite(end) && !reaches(Number.MAX_SAFE_INTEGER)) return Infinity;

  // Rounding can put the quotient on either side of the answer, so it is only a first guess.
  let length: Numeric = Math.ceil((end - start) / step);
  const isRight = length < Number.MAX_SAFE_INTEGER && reaches(length) && !reaches(length - 1);
  if (!isRight) length = firstIndex(reaches);
  if (inclusive && itemAt(length) === end) length++;
  return length;
}

/** The first index above 0 that passes a test which, once passed, stays passed. */
function firstIndex(passes: (index: bigint) => boolean): bigint {
  let index = 1n;
  while (!passes(index)) index *= 2n;
  for (let gap = index / 2n; gap > 0n; gap /= 2n) {
    if (passes(index - gap)) index -= gap;
  }
  return index;
}
