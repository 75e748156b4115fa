import { requireFunction } from '../../core/checks/arguments';
import { refuseCallback } from '../../core/checks/familiar-arguments';
import { closingOnError } from '../../core/closing';
import type { Cursor } from '../../core/cursor';

/** A seq has no `input` to close. */
export function pipe<Self>(
  { input, iterator }: { readonly input?: Cursor<unknown>; readonly iterator: Self },
  fn: (iterator: Self) => unknown,
  extra?: unknown,
): unknown {
  requireFunction('pipe', fn, input);
  refuseCallback('pipe', extra, 'Call .pipe() once for each function.', input);
  return closingOnError(input, () => fn(iterator));
}
