import { beginReading, endReading, sourcesOf } from '../core/checks/reuse';
import type { Cursor, Usage } from '../core/cursor';

/** How many consumers and loops are reading each source. Workers that overlap are no reuse. */
const readers = new WeakMap<Usage, number>();

export function addReader(top: Cursor<unknown>): void {
  const sources = sourcesOf(top);
  for (const source of sources) if (!readers.has(source)) beginReading(top, source);
  for (const source of sources) readers.set(source, (readers.get(source) ?? 0) + 1);
}

export function removeReader(top: Cursor<unknown>): void {
  for (const source of sourcesOf(top)) {
    const others = (readers.get(source) ?? 1) - 1;
    if (others > 0) {
      readers.set(source, others);
    } else {
      readers.delete(source);
      // It was claimed by the first of the readers, which need not be the last to leave.
      endReading(source.reader ?? top, source);
    }
  }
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
