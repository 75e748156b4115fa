import type { Cursor } from '../core/cursor';
import { needs } from '../core/errors';
import { type Opened, withBothEnds } from './open';
import {
  type Bounds,
  isInfinite,
  type Numeric,
  requireFinite,
  requireLike,
  requireWhole,
} from './range/bounds';
import { byCount } from './range/by-count';
import { ByFunction } from './range/by-function';
import { bigIntsByStep, numbersByStep } from './range/by-step';

type Options = Partial<Record<'step' | 'count' | 'inclusive' | 'useFloat', unknown>>;

export function openRange(start: unknown, end: unknown, stepOrOptions: unknown): Opened<Numeric> {
  const options: Options =
    typeof stepOrOptions === 'object' ? (stepOrOptions ?? {}) : { step: stepOrOptions };
  const bounds = readBounds(start, end, options);
  const step = options.step ?? undefined;
  const count = options.count ?? undefined;

  if (count !== undefined) {
    if (step !== undefined) throw new TypeError('range() takes step or count, not both.');
    return withBothEnds(byCount(bounds, count));
  }
  if (typeof step === 'function') {
    const cursor = new ByFunction(bounds, step as (last: Numeric) => unknown);
    return { cursor, capability: 'forward-only' };
  }
  const checked = readStep(bounds, step);
  return typeof checked === 'bigint'
    ? bigIntsByStep(bounds as Bounds<bigint>, checked)
    : numbersByStep(bounds as Bounds<number>, checked);
}

export function openRangeFrom(start: unknown, step: unknown): Cursor<Numeric> {
  if (typeof step === 'function') {
    const advice = 'For a step function, use range(start, Infinity, step).';
    throw new TypeError(needs('rangeFrom', 'a number or a BigInt as step', step, advice));
  }
  return openRange(start, (step as Numeric) < 0 ? -Infinity : Infinity, { step }).cursor;
}

function readBounds(start: unknown, end: unknown, options: Options): Bounds {
  const first = typeof start === 'bigint' ? start : requireLike<number>(0, start, 'start');
  const { inclusive, useFloat = true } = options;
  const bounds: Bounds = {
    start: first,
    end: isInfinite(end) ? (end as number) : requireLike(first, end, 'end'),
    inclusive: Boolean(inclusive),
    useFloat: Boolean(useFloat),
  };
  requireFinite(first, 'start');
  requireWhole(bounds, first, 'start');
  if (!isInfinite(end)) requireWhole(bounds, bounds.end, 'end');
  return bounds;
}

function readStep(bounds: Bounds, option: unknown): Numeric {
  const { start, end } = bounds;
  if (option === undefined) {
    const direction = end > start ? 1 : -1;
    return typeof start === 'bigint' ? BigInt(direction) : direction;
  }
  const step = requireLike(start, option, 'step');
  requireFinite(step, 'step');
  requireWhole(bounds, step, 'step');
  if (step || start === end) return step;
  throw new RangeError(
    needs('range', 'a step other than zero', step, 'For one value, use repeat().'),
  );
}
