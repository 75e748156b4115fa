import { requireInteger } from '../core/checks/arguments';
import { warnOnce } from '../core/checks/warn-once';
import type { Cursor } from '../core/cursor';

const WARNING = Symbol.for('deiter.warnedOfConcurrency');

export interface ConcurrencyOptions {
  readonly concurrency?: unknown;
}

export function readConcurrency(
  helper: string,
  { concurrency }: ConcurrencyOptions,
  input: Cursor<unknown>,
): number {
  if (concurrency === Infinity) return concurrency;
  return requireInteger(`${helper}(fn, { concurrency })`, concurrency, 1, Infinity, input);
}

export function warnOfConcurrency(caller: string): void {
  warnOnce(
    WARNING,
    `${caller}() ignores the concurrency that it was given. To run several callbacks at once, ` +
      'use map(fn, { concurrency: n }) or forEach(fn, { concurrency: n }), with no other option but signal.',
  );
}
