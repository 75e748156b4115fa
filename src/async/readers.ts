import { beginReading, claim, forEachSource, release } from '../core/checks/reuse';
import type { Cursor, Usage } from '../core/cursor';

/** How many consumers and loops are reading each source. Workers that overlap are no reuse. */
const readers = new WeakMap<Usage, number>();

export function addReader(top: Cursor<unknown>): void {
  let isShared = false;
  forEachSource(top, (source) => (isShared ||= readers.has(source)));
  if (isShared) forEachSource(top, claim);
  else beginReading(top);
  forEachSource(top, (source) => readers.set(source, (readers.get(source) ?? 0) + 1));
}

export function removeReader(top: Cursor<unknown>): void {
  forEachSource(top, (source) => {
    const others = (readers.get(source) ?? 1) - 1;
    if (others > 0) return void readers.set(source, others);
    readers.delete(source);
    release(source);
  });
}

/** Counts the caller of `read` as a reader until that has settled. */
export async function asReader<R>(top: Cursor<unknown>, read: () => Promise<R>): Promise<R> {
  addReader(top);
  try {
    return await read();
  } finally {
    removeReader(top);
  }
}
