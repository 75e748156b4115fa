import { requireInteger, toCount } from '../../core/checks/arguments';
import type { Cursor } from '../../core/cursor';
import type { End } from '../../core/ends';
import { isSameValueZero } from '../../core/equality';
import { visitEach } from './for-each';
import type { Sink } from './sink';

export function includes(
  input: Cursor<unknown>,
  end: End,
  value: unknown,
  skip: unknown = 0,
): Sink {
  let toSkip =
    skip === Infinity || skip === -Infinity
      ? toCount('includes', skip, input)
      : requireInteger('includes', skip, 0, Number.MAX_SAFE_INTEGER, input);
  const matches = (item: unknown): boolean => toSkip-- <= 0 && isSameValueZero(item, value);
  return visitEach('some', input, end, matches, undefined);
}
