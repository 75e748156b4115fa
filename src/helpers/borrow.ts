import { ignore } from '../core/closing';
import type { AnyCursor } from '../core/cursor';
import { derive } from '../core/either';

/** Not seekable: a slice of the view would skip items that its owner still wants. */
export function borrow<C extends AnyCursor>(input: C): C {
  return derive({
    input,
    pull: (end) => input.pull(end),
    size: () => input.size(),
    skip: (end, count) => input.skip(end, count),
    close: ignore,
  });
}
