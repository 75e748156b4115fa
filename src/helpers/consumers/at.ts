import { toInteger } from '../../core/checks/arguments';
import { wrongType } from '../../core/checks/errors';
import { closeAndThrow } from '../../core/closing';
import { BACK, hasEnd, readingEnd } from '../../core/ends';
import { slice } from '../adapters/slice';
import type { Upstream } from '../upstream';
import { firstAt } from './first';
import type { Sink } from './sink';

export function at(upstream: Upstream, indexArgument: unknown, ...more: unknown[]): Sink {
  const { input, capability } = upstream;
  // lodash's `at` picks several items. As a callback of `map`, ours gets an index and an array too.
  const hasMore = more.length > 0 && more.every((each) => typeof each === 'number');
  if (hasMore || Array.isArray(indexArgument)) {
    const advice = 'For several items, use .filter((_, i) => indexes.includes(i)).';
    closeAndThrow(input, wrongType('at', 'one index', [indexArgument, ...more], advice));
  }
  const index = toInteger('at', indexArgument, input) || 0;
  const item = slice(upstream, index, index === -1 ? Infinity : index + 1);
  return firstAt(item, index < 0 && hasEnd(capability, BACK) ? BACK : readingEnd(capability));
}
