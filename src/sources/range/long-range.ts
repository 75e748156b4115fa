import { FRONT } from '../../core/ends';
import { ProducerCursor } from '../../core/producer-cursor';
import { DONE } from '../../core/pulled';
import type { SyncCursor } from '../../core/sync-cursor';

/** `itemAt(i)` for `0 <= i < length`, or for ever. It counts in BigInts, so any length is exact. */
export function longRange<T>(
  itemAt: (index: bigint) => T,
  length: bigint | undefined,
): SyncCursor<T> {
  let front = 0n;
  /** An endless range has no back, so it is never pulled there until a skip has given it one. */
  let back = length ?? 0n;
  let isEndless = length === undefined;
  const left = (): bigint | number => (isEndless ? Infinity : back - front);
  const stopAt = (index: bigint): void => {
    back = index;
    isEndless = false;
  };

  return new ProducerCursor({
    isSeekable: true,
    pull(end) {
      if (!isEndless && front === back) return DONE;
      return itemAt(end === FRONT ? front++ : --back);
    },
    size: () => (isEndless || left() <= Number.MAX_SAFE_INTEGER ? Number(left()) : undefined),
    skip(end, count) {
      if (count >= left()) stopAt(front);
      else if (end === FRONT) front += BigInt(count);
      else stopAt(back - BigInt(count));
    },
    skipAllBut(end, count) {
      if (count >= left()) return;
      if (end === FRONT) front = back - BigInt(count);
      else stopAt(front + BigInt(count));
    },
  });
}
