import { refuseArgument } from '../../core/checks/familiar-arguments';
import type { Cursor } from '../../core/cursor';
import { type End, FRONT } from '../../core/ends';
import { find } from './find';
import type { Sink } from './sink';

/** `first` and `last`. */
export function first(input: Cursor<unknown>, end: End, extra?: unknown): Sink {
  if (typeof extra === 'number' || typeof extra === 'function') {
    const [helper, suffix] = end === FRONT ? ['first', ''] : ['last', 'Last'];
    const advice = `Use .take${suffix}(n) for several items, or .find${suffix}(fn).`;
    refuseArgument(helper, extra, advice, input);
  }
  return find(input, end, () => true);
}
