import { requireString } from '../../core/checks/arguments';
import { outOfRange } from '../../core/checks/errors';
import { refuseArgument } from '../../core/checks/familiar-arguments';
import type { SyncCursor } from '../../core/sync-cursor';
import { pieces } from './pieces';

/** Counts one more separator after the text, so that every piece ends in one. */
export function split(text: string, separator: string, limit: unknown): SyncCursor<string> {
  if (typeof limit === 'number') refuseArgument('split', limit, 'Call .take(n) on the result.');
  requireString('split', text);
  const { length } = requireString('split', separator);
  if (length === 0) {
    const advice = 'For characters, use from() or graphemes().';
    throw outOfRange('split', 'a separator that is not empty', separator, advice);
  }
  const find = (from: number): number => {
    const found = text.indexOf(separator, from);
    return found < 0 ? text.length : found;
  };
  /** Where the pieces of the last overlapping run start, for the back to use one by one. */
  const starts: number[] = [];

  /**
   * In 'aaa' the separator 'aa' occurs at 0 and 1, but only 0 cuts. So this walks left to the
   * start of the run of overlapping occurrences, then matches forwards as the front would.
   */
  const findStarts = (front: number, latest: number): void => {
    const last = latest < front ? -1 : text.lastIndexOf(separator, latest);
    if (last < front) return;
    let cut = last;
    for (;;) {
      const overlapping = find(Math.max(front, cut - length + 1));
      if (overlapping >= cut) break;
      cut = overlapping;
    }
    for (; cut <= last; cut = find(cut + length)) starts.push(cut + length);
  };

  return pieces(
    text,
    (front) => find(front) + length,
    (front, back) => {
      if (starts.length === 0) findStarts(front, back - 2 * length);
      return Math.max(starts.pop() ?? 0, front);
    },
    () => length,
    text.length + length,
  );
}
