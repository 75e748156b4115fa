import type { Capability } from '../../capability';
import { toInteger } from '../../core/checks/arguments';
import { wrongType } from '../../core/checks/errors';
import { closeAndThrow } from '../../core/closing';
import type { Cursor } from '../../core/cursor';
import { BACK, hasEnd, readingEnd } from '../../core/ends';
import { slice } from '../adapters/slice';
import { first } from './first';
import type { Sink } from './sink';

export function at(
  input: Cursor<unknown>,
  capability: Capability,
  indexArgument: unknown,
  more: readonly unknown[],
): Sink {
  // lodash's `at` picks several items. As a callback of `map`, ours gets an index and an array too.
  const hasMore = more.length > 0 && more.every((each) => typeof each === 'number');
  if (hasMore || Array.isArray(indexArgument)) {
    const advice = 'For several items, use .filter((_, i) => indexes.includes(i)).';
    closeAndThrow(input, wrongType('at', 'one index', [indexArgument, ...more], advice));
  }
  const index = toInteger('at', indexArgument, input) || 0;
  const item = slice(input, capability, index, index === -1 ? Infinity : index + 1);
  return first(item, index < 0 && hasEnd(capability, BACK) ? BACK : readingEnd(capability));
}
