import { toCount } from '../../core/checks/arguments';
import { hasFailed, noteFailure, reportReuse } from '../../core/checks/reuse';
import type { Cursor } from '../../core/cursor';
import { BACK, type End, FRONT, frontToBack } from '../../core/ends';
import { WAIT, type Wait } from '../../core/pulled';
import { Gatherer } from '../shared/gatherer';
import type { Upstream } from '../upstream';

/** Reads some items and leaves the input open. The function is called again after each wait. */
export type PartialRead<Result> = () => Result | Wait;

const AFTER_FAILURE =
  'finds no items, because this iterator has failed. To go on after an error, retry inside the ' +
  'source. A seq() can start again from the top, but tee() and borrow() share the failure.';

export function nextN<T>({ input }: Upstream<T>, n: unknown): PartialRead<T[]> {
  return nextNAt('nextN', input, FRONT, n);
}

export function nextLastN<T>({ input }: Upstream<T>, n: unknown): PartialRead<T[]> {
  return nextNAt('nextLastN', input, BACK, n);
}

/** To a caller, an empty answer after a failure would pass for the end. */
function nextNAt<T>(helper: string, input: Cursor<T>, end: End, n: unknown): PartialRead<T[]> {
  const count = toCount(helper, n, input);
  const read = readUpTo(input, end, count);
  if (count === 0 || !hasFailed(input)) return read;
  return () => {
    const items = read();
    if (items !== WAIT && items.length === 0) {
      reportReuse(`${helper}() ${AFTER_FAILURE}`, input);
    }
    return items;
  };
}

/** Up to `count` items, front to back. */
export function readUpTo<T>(input: Cursor<T>, end: End, count: number): PartialRead<T[]> {
  const gatherer = new Gatherer(input);
  return () => {
    try {
      const items = gatherer.gather(end, count);
      return items === WAIT ? WAIT : frontToBack(items, end);
    } catch (error) {
      // The error may be the read's own, as that of `bufferLimit` is.
      noteFailure(input);
      throw error;
    }
  };
}
