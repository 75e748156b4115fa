import { requireInteger, toCount } from '../core/arguments';
import type { AnyCursor } from '../core/cursor';

/** The test that `includes` gives to `some`. */
export function matcher(
  input: AnyCursor,
  value: unknown,
  skip: unknown = 0,
): (item: unknown) => boolean {
  let toSkip =
    skip === Infinity || skip === -Infinity
      ? toCount('includes', skip, input)
      : requireInteger('includes', skip, 0, Number.MAX_SAFE_INTEGER, input);
  return (item) => toSkip-- <= 0 && (item === value || Object.is(item, value));
}
