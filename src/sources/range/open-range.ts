import { outOfRange, wrongType } from '../../core/checks/errors';
import type { Opened } from '../../core/cursor';
import type { SyncCursor } from '../../core/sync-cursor';
import { type Bounds, isInfinite, type Numeric, requireFinite, requireLike } from './bounds';
import { byCount } from './by-count';
import { byFunction } from './by-function';
import { byStep } from './by-step';

type Options = Partial<Record<'step' | 'count' | 'inclusive' | 'useFloat', unknown>>;

export function openRange(
  start: unknown,
  end: unknown,
  stepOrOptions: unknown,
): Opened<SyncCursor<Numeric>> {
  const options: Options =
    typeof stepOrOptions === 'object' ? (stepOrOptions ?? {}) : { step: stepOrOptions };
  const bounds = readBounds(start, end, options);
  const step = options.step ?? undefined;
  const count = options.count ?? undefined;

  if (count !== undefined) {
    if (step !== undefined) throw new TypeError('range() takes step or count, not both.');
    return ['double-ended', byCount(bounds, count)];
  }
  return typeof step === 'function'
    ? ['forward-only', byFunction(bounds, step as (last: Numeric) => unknown)]
    : byStep(bounds, readStep(bounds, step));
}

export function openRangeFrom(start: unknown, step: unknown): Opened<SyncCursor<Numeric>> {
  if (typeof step === 'function') {
    const advice = 'For a step function, use range(start, Infinity, step).';
    throw wrongType('rangeFrom', 'a number or a BigInt as step', step, advice);
  }
  return openRange(start, Number(step) < 0 ? -Infinity : Infinity, { step });
}

function readBounds(start: unknown, end: unknown, { inclusive, useFloat = true }: Options): Bounds {
  const first = requireLike(typeof start === 'bigint' ? start : 0, !!useFloat, start, 'start');
  if (!isInfinite(end)) requireLike(first, !!useFloat, end, 'end');
  requireFinite(first, 'start');
  return { start: first, end: end as Numeric, inclusive: !!inclusive, useFloat: !!useFloat };
}

function readStep({ start, end, useFloat }: Bounds, option: unknown): Numeric {
  if (option === undefined) {
    const direction = end > start ? 1 : -1;
    return typeof start === 'bigint' ? BigInt(direction) : direction;
  }
  const step = requireLike(start, useFloat, option, 'step');
  requireFinite(step, 'step');
  if (step || start === end) return step;
  throw outOfRange('range', 'a step other than zero', step, 'For one value, use repeat().');
}
