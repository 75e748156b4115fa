import { toCount } from '../../core/checks/arguments';
import { outOfRange } from '../../core/checks/errors';
import type { SyncCursor } from '../../core/sync-cursor';
import { type Bounds, isInfinite, type Numeric, requireFinite, requireLike } from './bounds';
import { longRange } from './long-range';

type Spacing = (index: bigint) => Numeric;

/** Exactly `count` evenly spaced items. */
export function byCount(bounds: Bounds, option: unknown): SyncCursor<Numeric> {
  const { start, end, useFloat } = bounds;
  requireFinite(end, 'end with count');
  const count = readCount(start, option);
  const spacing = typeof start === 'number' && useFloat ? floatSpacing : wholeSpacing;
  const itemAt = count > 1n ? spacing(bounds as Bounds<number>, count) : () => start;
  if (itemAt) return longRange(itemAt, count);
  const wanted = `a count that fits from ${start} to ${end}`;
  throw outOfRange('range', wanted, option, 'Lower the count.');
}

function readCount(start: Numeric, option: unknown): bigint {
  const isConverted = typeof start === 'number' && typeof option !== 'bigint';
  const count = isConverted ? toCount('range', option) : requireLike(start, true, option, 'count');
  if (count >= 0 && count < Infinity) return BigInt(count);
  throw outOfRange('range', 'a finite count of 0 or more', count);
}

// Each gives `undefined` if the items would not all be distinct.

function wholeSpacing({ start, end, inclusive }: Bounds, count: bigint): Spacing | undefined {
  const span = BigInt(end) - BigInt(start);
  const dividesEvenly = !inclusive && span % count === 0n;
  const reach = inclusive ? span : span - (span < 0n ? -1n : 1n);
  const step = dividesEvenly ? span / count : reach / (count - 1n);
  if (step === 0n) return undefined;
  const itemAt = (index: bigint): bigint => BigInt(start) + step * index;
  return typeof start === 'bigint' ? itemAt : (index) => Number(itemAt(index));
}

function floatSpacing(
  { start, end, inclusive }: Bounds<number>,
  count: bigint,
): Spacing | undefined {
  // A span past Number.MAX_VALUE is worked out at half scale, which loses no bits.
  const scale = isInfinite(end - start) ? 2 : 1;
  const gaps = inclusive ? count - 1n : count;
  const step = (end / scale - start / scale) / Number(gaps);
  if (Math.abs(step * scale) < gapBelow(Math.max(Math.abs(start), Math.abs(end)))) return undefined;
  return (index) => (index === gaps ? end : scale * (start / scale + step * Number(index)));
}

/** The distance from `magnitude` down to the next number. */
function gapBelow(magnitude: number): number {
  return magnitude - magnitude * (1 - Number.EPSILON / 2) || Number.MIN_VALUE;
}
