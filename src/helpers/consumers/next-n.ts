import { toCount } from '../../core/checks/arguments';
import type { Cursor } from '../../core/cursor';
import { type End, FRONT, frontToBack } from '../../core/ends';
import { WAIT, type Wait } from '../../core/pulled';
import { Gatherer } from '../shared/gatherer';

/** Reads some items and leaves the input open. It is called again after each wait. */
export type PartialRead<Result> = () => Result | Wait;

/** `nextN` and `nextLastN`: up to `count` items, front to back. */
export function nextN<T>(input: Cursor<T>, end: End, countArgument: unknown): PartialRead<T[]> {
  const count = toCount(end === FRONT ? 'nextN' : 'nextLastN', countArgument, input);
  const gatherer = new Gatherer(input);
  return () => {
    const items = gatherer.gather(end, count);
    return items === WAIT ? WAIT : frontToBack(items, end);
  };
}
