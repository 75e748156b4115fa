import type { Capability } from '../../capability';
import { toInteger } from '../../core/checks/arguments';
import type { Cursor } from '../../core/cursor';
import { derive } from '../../core/derive';
import { BACK, type End, FRONT, hasEnd, opposite } from '../../core/ends';
import { isFiniteSize, type Size } from '../../core/size';
import type { Upstream } from '../upstream';
import { Drop } from './drop';
import { dropTrailing } from './slice/drop-trailing';
import { keepTrailing } from './slice/keep-trailing';
import { Take, take } from './take';

/** Builds `slice(start, end)` from the parts that read and hold the fewest items. */
export function slice<T>(
  { input, capability }: Upstream<T>,
  startArgument: unknown,
  endArgument: unknown = Infinity,
): Cursor<T> {
  const [start, end] = resolveBounds(
    toInteger('slice', startArgument, input) || 0,
    toInteger('slice', endArgument, input) || 0,
    input.size(),
    capability,
  );
  const without = (from: Cursor<T>, side: End, count: number): Cursor<T> =>
    count === 0 || hasEnd(capability, side)
      ? derive(from, new Drop(from, side, count))
      : dropTrailing(from, opposite(side), count);
  const only = (from: Cursor<T>, side: End, count: number): Cursor<T> =>
    hasEnd(capability, side)
      ? derive(from, new Take(from, side, count))
      : keepTrailing(from, opposite(side), count);

  if (isEmpty(start, end)) return take({ input, capability }, 0);
  if (start >= 0) {
    if (end === Infinity) return without(input, FRONT, start);
    const rest = start === 0 ? input : without(input, FRONT, start);
    return end < 0 ? without(rest, BACK, -end) : only(rest, FRONT, end - start);
  }
  if (end === Infinity) return only(input, BACK, -start);
  if (end < 0) return only(without(input, BACK, -end), BACK, end - start);
  return hasEnd(capability, FRONT)
    ? keepTrailing(input, FRONT, -start, end)
    : keepTrailing(input, BACK, end, -start);
}

function isEmpty(start: number, end: number): boolean {
  return end === 0 || end === -Infinity || (start >= end && (start < 0 || end > 0));
}

/** Counts both bounds from the end being read, where a known size saves a buffer that way. */
function resolveBounds(
  start: number,
  end: number,
  size: Size,
  capability: Capability,
): [number, number] {
  if (start === -Infinity) start = 0;
  const needsLength = start < 0 && end >= 0 && end !== Infinity;
  if (start === Infinity || (needsLength && size === Infinity)) return [0, 0];
  if (!isFiniteSize(size) || (capability === 'double-ended' && !needsLength)) return [start, end];

  const from = positionOf(start, size);
  const to = positionOf(end, size);
  if (from >= to || hasEnd(capability, FRONT)) return [from, to];
  return [from - size, to === size ? Infinity : to - size];
}

function positionOf(bound: number, size: number): number {
  return bound < 0 ? Math.max(size + bound, 0) : Math.min(bound, size);
}
