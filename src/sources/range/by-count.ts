import { toCount } from '../../core/arguments';
import type { Cursor } from '../../core/cursor';
import { needs } from '../../core/errors';
import { type Bounds, type Numeric, requireFinite, requireLike } from './bounds';
import { LongRange } from './long-range';

/** Exactly `count` evenly spaced items. */
export function byCount(bounds: Bounds, countOption: unknown): Cursor<Numeric> {
  const { start, end, useFloat } = bounds;
  requireFinite(end, 'end with count');
  const count = readCount(start, countOption);
  if (count <= 1n) return new LongRange(() => start, count);
  if (typeof start === 'number' && useFloat) {
    return new LongRange(floatSpacing(bounds as Bounds<number>, count), count);
  }
  const itemAt = wholeSpacing(bounds, count);
  return new LongRange<Numeric>(
    typeof start === 'bigint' ? itemAt : (i) => Number(itemAt(i)),
    count,
  );
}

function readCount(start: Numeric, option: unknown): bigint {
  const isConverted = typeof start === 'number' && typeof option !== 'bigint';
  const count = isConverted ? toCount('range', option) : requireLike(start, option, 'count');
  requireFinite(count, 'count');
  if (count < 0) throw new RangeError(needs('range', 'a count of 0 or more', count));
  return BigInt(count);
}

function wholeSpacing(bounds: Bounds, count: bigint): (index: bigint) => bigint {
  const start = BigInt(bounds.start);
  const span = BigInt(bounds.end) - start;
  const sign = span < 0n ? -1n : 1n;
  const dividesEvenly = !bounds.inclusive && span % count === 0n;
  const reach = bounds.inclusive ? span : span - sign;
  const step = dividesEvenly ? span / count : reach / (count - 1n);
  if (step === 0n) throw tooManyError(bounds, count);
  return (index) => start + step * index;
}

function floatSpacing(bounds: Bounds<number>, count: bigint): (index: bigint) => number {
  const { start, end, inclusive } = bounds;
  // A span past Number.MAX_VALUE is worked out at half scale, which loses no bits.
  const scale = Number.isFinite(end - start) ? 1 : 2;
  const step = (end / scale - start / scale) / Number(inclusive ? count - 1n : count);
  if (Math.abs(step * scale) < gapBelow(Math.max(Math.abs(start), Math.abs(end)))) {
    throw tooManyError(bounds, count);
  }
  return (index) =>
    inclusive && index === count - 1n ? end : scale * (start / scale + step * Number(index));
}

/** The distance from `magnitude` down to the next number. */
function gapBelow(magnitude: number): number {
  return Math.max(magnitude - magnitude * (1 - Number.EPSILON / 2), Number.MIN_VALUE);
}

function tooManyError({ start, end }: Bounds, count: bigint): RangeError {
  return new RangeError(
    `range() has no room for ${count} distinct items from ${start} to ${end}. Lower the count.`,
  );
}
