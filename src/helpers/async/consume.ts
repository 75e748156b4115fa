import type { AsyncCursor } from '../../core/async-cursor';
import { DONE } from '../../core/cursor';
import type { Sink } from '../../core/sink';

/** Runs a consumer to its result, and leaves the cursor finished. */
export async function consumeAsync<T, Result>(
  cursor: AsyncCursor<T>,
  sink: Sink<T, Result>,
): Promise<Result> {
  const { end, positions } = sink;
  try {
    sink.admit?.(cursor);
    for (let item; (item = await cursor.pull(end)) !== DONE;) {
      if (!sink.absorb(await sink.visit(item, positions.next(end)), item)) break;
    }
  } catch (error) {
    await cursor.abandon();
    throw error;
  }
  await cursor.close();
  return sink.result();
}
