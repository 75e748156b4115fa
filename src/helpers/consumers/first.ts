import { refuseArgument } from '../../core/checks/familiar-arguments';
import type { Cursor } from '../../core/cursor';
import { BACK, type End, FRONT } from '../../core/ends';
import { DONE } from '../../core/pulled';
import type { Upstream } from '../upstream';
import { FIRST_MATCH } from './find';
import { Sink } from './sink';

export function first({ input }: Upstream, extra?: unknown): Sink {
  return firstAt(input, FRONT, extra);
}

export function last({ input }: Upstream, extra?: unknown): Sink {
  return firstAt(input, BACK, extra);
}

export function firstAt(input: Cursor<unknown>, end: End, extra?: unknown): Sink {
  if (typeof extra === 'number' || typeof extra === 'function') {
    const [helper, suffix] = end === FRONT ? ['first', ''] : ['last', 'Last'];
    const advice = `Use .take${suffix}(n) for several items, or .find${suffix}(fn).`;
    refuseArgument(helper, extra, advice, input);
  }
  return new Sink(input, end, FIRST_MATCH, () => true, DONE);
}
