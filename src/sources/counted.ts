import { type Cursor, DONE, type Done } from '../core/cursor';
import { type End, FRONT } from '../core/ends';
import { Stepper } from '../core/stepper';

/**
 * `itemAt(i)` for `front <= i < back`. Counting in BigInts makes any length exact; an endless
 * `back` is `Infinity` even then. Given `start` and `step`, fusion works the items out for itself.
 */
export function counted<T, Index extends number | bigint>(
  itemAt: (index: Index) => T,
  front: Index,
  back: Index | number,
  start?: number,
  step?: number,
): Cursor<T> {
  const left = (): number => (steps.back === Infinity ? Infinity : steps.back - steps.front);
  const steps = {
    start,
    step,
    // TypeScript has no arithmetic that is generic over the two, so both are typed as numbers.
    front: front as number,
    back: back as number,
    isSeekable: true,
    pull: (end: End): T | Done =>
      steps.front < steps.back
        ? itemAt((end === FRONT ? steps.front++ : --steps.back) as Index)
        : DONE,
    size: () =>
      left() <= Number.MAX_SAFE_INTEGER || left() === Infinity ? Number(left()) : undefined,
    skip(end: End, count: number): void {
      if (Math.abs(count) < left()) {
        const distance = (typeof front === 'bigint' ? BigInt(count) : count) as number;
        if (end === FRONT) steps.front = (count < 0 ? steps.back : steps.front) + distance;
        else steps.back = (count < 0 ? steps.front : steps.back) - distance;
      } else if (count > 0) steps.back = steps.front;
    },
  };
  return new Stepper(steps);
}
