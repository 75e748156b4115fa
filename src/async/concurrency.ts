import { requireInteger } from '../core/checks/arguments';
import { warnOnce } from '../core/checks/warn-once';
import type { Cursor } from '../core/cursor';

const WARNING = Symbol.for('deiter.warnedOfConcurrency');

export function requireConcurrency(helper: string, value: unknown, input: Cursor<unknown>): number {
  if (value === Infinity) return value;
  return requireInteger(`${helper}(fn, { concurrency })`, value, 1, Infinity, input);
}

export function warnOfConcurrency(caller: string): void {
  warnOnce(
    WARNING,
    `${caller}() ignores the concurrency that it was given. To run several callbacks at once, ` +
      'use map(fn, { concurrency: n }) or forEach(fn, { concurrency: n }).',
  );
}
