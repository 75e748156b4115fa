import { meet } from '../capability';
import { requireFunction } from '../core/checks/arguments';
import { wrongType } from '../core/checks/errors';
import { closeAndThrow, closingOnError } from '../core/closing';
import type { Opened, Producer } from '../core/cursor';
import { depthOver, derive } from '../core/derive';
import { BACK, type End, FRONT, hasEnd } from '../core/ends';
import { upToDate } from '../core/fusion-stage';
import { ASYNC_ITERATOR } from '../core/symbols';
import { isIterableOrIterator, openLike } from '../sources/open';

/** Answers `next` and `nextLast` for the author of a helper. */
export type PullInput = (end: End) => unknown;

/**
 * Calls `make` with a view of `input`, and opens the iterator that it returns. Gives the ends that
 * both have. The view has no `return`, so that a `break` in the author's loop leaves the input open.
 */
export function openMade([capability, input]: Opened, make: unknown, pull: PullInput): Opened {
  const pullAt = (end: End, method: string) => (): unknown => {
    if (hasEnd(capability, end)) return pull(end);
    throw new TypeError(
      `adapt() cannot give input.${method}(), as its iterator is ${capability}. ` +
        'Pull only the end that is being asked for, or call .buffered() first.',
    );
  };
  const view = {
    next: pullAt(FRONT, 'next'),
    nextLast: pullAt(BACK, 'nextLast'),
    get size() {
      return upToDate(input).size();
    },
    [input.mode.isAsync ? ASYNC_ITERATOR : Symbol.iterator]: () => view,
  };
  return closingOnError(input, () => {
    const made = requireFunction('adapt', make as (input: object) => unknown)(view);
    if (!isIterableOrIterator(made)) {
      throw wrongType(
        'adapt',
        'its callback to return an iterator',
        made,
        'Return { next, nextLast }, or pass a generator function.',
      );
    }
    const [ends, cursor] = openLike(input, 'adapt', made, 'adapt(fromAsync(iterator), make)');
    const shared = meet(ends, capability);
    if (shared) return [shared, cursor];
    const message =
      `adapt() needs an end that both iterators have, but it was given one that is ${capability} and ` +
      `made one that is ${ends}. Add the other method, or call .buffered() first.`;
    closeAndThrow(cursor, new TypeError(message));
  });
}

/** `adapt` for a sync iterator. `toResult` makes what the author's pulls return. */
export function adapt(opened: Opened, make: unknown, toResult: (item: unknown) => unknown): Opened {
  const [, input] = opened;
  const [capability, made] = openMade(opened, make, (end) => toResult(upToDate(input).pull(end)));
  const producer: Producer<unknown> = {
    pull: (end) => made.pull(end),
    size: () => made.size(),
    inputs: () => [made, input],
  };
  return [capability, derive(input, producer, depthOver([made, input]))];
}
