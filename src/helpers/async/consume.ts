import { ignore } from '../../core/closing';
import { type AsyncCursor, DONE } from '../../core/cursor';
import type { Sink } from '../../core/sink';

/** Runs a consumer to its result, and leaves the cursor finished. */
export async function consumeAsync<Result>(
  cursor: AsyncCursor<unknown>,
  sink: Sink<Result>,
): Promise<Result> {
  try {
    sink.goal.admit?.(cursor.size());
    for (let item; (item = await cursor.pull(sink.end)) !== DONE;) {
      if (!sink.absorb(await sink.visit(item), item)) break;
    }
  } catch (error) {
    await cursor.close().catch(ignore);
    throw error;
  }
  await cursor.close();
  return sink.goal.conclude(sink.total, sink.end);
}
