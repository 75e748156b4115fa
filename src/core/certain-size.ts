import type { Cursor } from './cursor';
import { isSync, type SyncCursor } from './sync-cursor';

/** So few items are sooner pulled than checked. */
export const FEW_ITEMS = 64;

/** To check one cursor takes about as long as this many pulls. */
const PULLS_PER_CHECK = 8;

/**
 * Whether these cursors have true sizes, and skip with nobody the wiser: they run no callback, no array
 * under them has shrunk, and none is reached twice. Each cursor must pass `test` too. It gives up where
 * `count` pulls would cost less than to find out.
 */
export function areCertain(
  tops: readonly Cursor<unknown>[],
  count: number,
  test?: (cursor: Cursor<unknown>) => boolean,
): boolean {
  const most = count / PULLS_PER_CHECK;
  if (tops.length > most || !tops.every((top) => isSync(top) && top.skipsThrough(most))) {
    return false;
  }
  // A Set's iterator also visits what is added on the way.
  const reached = new Set(tops);
  for (const cursor of reached) {
    // All that is under a sync cursor is sync.
    const inputs = (cursor as SyncCursor<unknown>).skipsThrough(most - reached.size);
    if (!inputs || test?.(cursor) === false) return false;
    for (const input of inputs) {
      if (!input) continue;
      if (reached.has(input) || reached.add(input).size > most) return false;
    }
  }
  return true;
}
