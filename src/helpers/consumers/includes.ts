import { requireInteger, toCount } from '../../core/checks/arguments';
import { isSameValueZero } from '../../core/equality';
import type { Upstream } from '../upstream';
import { some } from './for-each';
import type { Sink } from './sink';

export function includes(upstream: Upstream, value: unknown, skip: unknown = 0): Sink {
  const { input } = upstream;
  let toSkip =
    skip === Infinity || skip === -Infinity
      ? toCount('includes', skip, input)
      : requireInteger('includes', skip, 0, Number.MAX_SAFE_INTEGER, input);
  const matches = (item: unknown): boolean => toSkip-- <= 0 && isSameValueZero(item, value);
  return some(upstream, matches);
}
