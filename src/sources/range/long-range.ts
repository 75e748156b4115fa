import { type Cursor, DONE } from '../../core/cursor';
import { FRONT } from '../../core/ends';
import { Stepper } from '../../core/stepper';

/** `itemAt(i)` for `0 <= i < back`, or for ever. It counts in BigInts, so any length is exact. */
export function longRange<T>(itemAt: (index: bigint) => T, back: bigint | undefined): Cursor<T> {
  let front = 0n;
  const left = (): bigint | number => (back === undefined ? Infinity : back - front);
  return new Stepper({
    isSeekable: true,
    pull: (end) => (front === back ? DONE : itemAt(end === FRONT ? front++ : --(back as bigint))),
    size: () =>
      back === undefined || left() <= Number.MAX_SAFE_INTEGER ? Number(left()) : undefined,
    skip(end, count) {
      if (Math.abs(count) < left()) {
        if (end === FRONT) front = (count < 0 ? (back as bigint) : front) + BigInt(count);
        else back = (count < 0 ? front : (back as bigint)) - BigInt(count);
      } else if (count > 0) back = front;
    },
  });
}
