import type { Capability } from '../../capability';
import { toInteger } from '../../core/arguments';
import type { Input } from '../../core/cursor';
import { BACK, type End, FRONT, hasEnd, opposite, readingEnd } from '../../core/ends';
import { isFiniteSize, type Size } from '../../core/size';
import { Trailing } from './trailing';
import type { Valve } from './valve';
import { Withhold } from './withhold';

/** The parts that a slice is built from. The sync and async sides each bring their own. */
export interface SliceParts<C> {
  /** All but the `count` items at `side`, which `input` can be pulled at. */
  drop(input: C, side: End, count: number): C;
  /** Just the `count` items at `side`, which `input` can be pulled at. */
  keep(input: C, side: End, count: number): C;
  /** What `valve` lets through. */
  through(input: C, valve: Valve<unknown>): C;
}

/** Builds `slice(start, end)` from the parts that read and hold the fewest items. */
export function planSlice<C extends Input>(
  parts: SliceParts<C>,
  input: C,
  capability: Capability,
  startArgument: unknown,
  endArgument: unknown,
): C {
  const [start, end] = resolveBounds(
    toInteger('slice', startArgument, input) || 0,
    endArgument === undefined ? Infinity : toInteger('slice', endArgument, input) || 0,
    input.size(),
    capability,
  );
  const drop = (from: C, side: End, count: number): C =>
    hasEnd(capability, side)
      ? parts.drop(from, side, count)
      : parts.through(from, new Withhold(opposite(side), count));
  const keep = (from: C, side: End, count: number): C =>
    hasEnd(capability, side)
      ? parts.keep(from, side, count)
      : parts.through(from, new Trailing(opposite(side), count));

  if (isEmpty(start, end)) return parts.keep(input, FRONT, 0);
  if (start >= 0) {
    if (end === Infinity) return drop(input, FRONT, start);
    const rest = start === 0 ? input : drop(input, FRONT, start);
    return end < 0 ? drop(rest, BACK, -end) : keep(rest, FRONT, end - start);
  }
  if (end === Infinity) return keep(input, BACK, -start);
  if (end < 0) return keep(drop(input, BACK, -end), BACK, end - start);
  return hasEnd(capability, FRONT)
    ? parts.through(input, new Trailing(FRONT, -start, end))
    : parts.through(input, new Trailing(BACK, end, -start));
}

function isEmpty(start: number, end: number): boolean {
  return end === 0 || end === -Infinity || (start >= end && (start < 0 || end > 0));
}

/** Where that saves a buffer, uses a known size to count both bounds from the end being read. */
function resolveBounds(
  start: number,
  end: number,
  size: Size,
  capability: Capability,
): [number, number] {
  if (start === Infinity) return [0, 0];
  if (start === -Infinity) start = 0;
  const needsLength = start < 0 && end >= 0 && end !== Infinity;
  if (needsLength && size === Infinity) return [0, 0];
  if (!isFiniteSize(size) || (capability === 'double-ended' && !needsLength)) return [start, end];

  const clamp = (bound: number): number =>
    bound < 0 ? Math.max(size + bound, 0) : Math.min(bound, size);
  const [from, to] = [clamp(start), clamp(end)];
  if (from >= to || readingEnd(capability) === FRONT) return [from, to];
  return [from - size, to === size ? Infinity : to - size];
}
