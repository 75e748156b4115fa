import { type Cursor, DONE, type Done } from '../core/cursor';
import { type End, FRONT } from '../core/ends';
import { Stepper } from '../core/stepper';

/** `itemAt(i)` for `0 <= i < length`. Counting in BigInts makes any length exact. */
export function counted<T>(
  itemAt: (index: never) => T,
  length: number | bigint,
  inBigInts = typeof length === 'bigint',
): Cursor<T> {
  const left = (): number => (steps.back === Infinity ? Infinity : steps.back - steps.front);
  // TypeScript has no arithmetic that is generic over the two, so both are typed as numbers.
  const steps = {
    kind: 'counted' as const,
    itemAt,
    front: (inBigInts ? 0n : 0) as number,
    back: length as number,
    isSeekable: true,
    pull: (end: End): T | Done =>
      steps.front < steps.back
        ? itemAt((end === FRONT ? steps.front++ : --steps.back) as never)
        : DONE,
    size: () =>
      left() <= Number.MAX_SAFE_INTEGER || left() === Infinity ? Number(left()) : undefined,
    skip(end: End, count: number): void {
      if (Math.abs(count) >= left()) {
        if (count > 0) steps.back = steps.front;
        return;
      }
      const distance = (inBigInts ? BigInt(count) : count) as number;
      if (end === FRONT) steps.front = (count < 0 ? steps.back : steps.front) + distance;
      else steps.back = (count < 0 ? steps.front : steps.back) - distance;
    },
  };
  return new Stepper(steps);
}
