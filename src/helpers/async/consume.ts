import { ignore } from '../../core/closing';
import { type AsyncCursor, DONE } from '../../core/cursor';
import { FRONT } from '../../core/ends';
import { NO_MEMO, type Sink } from '../../core/sink';

/** Runs a consumer to its result, and leaves the cursor finished. */
export async function consumeAsync<Result>(
  cursor: AsyncCursor<unknown>,
  sink: Sink<Result>,
): Promise<Result> {
  try {
    sink.goal.admit?.(cursor.size());
    await feedAsync(cursor, sink);
  } catch (error) {
    await cursor.close().catch(ignore);
    throw error;
  }
  await cursor.close();
  return sink.goal.conclude(sink.total, sink.end);
}

/** `feed`, with each answer awaited. */
async function feedAsync(cursor: AsyncCursor<unknown>, sink: Sink): Promise<void> {
  const {
    end,
    callback,
    goal: { kind, stopsOn },
  } = sink;
  for (;;) {
    const item = await cursor.pull(end);
    if (item === DONE) return;
    const index = end === FRONT ? sink.index++ : sink.index--;
    if (kind === 'fold') {
      sink.total = sink.total === DONE ? item : await callback(sink.total, item, index);
    } else if (
      !!(await (kind === 'visit' ? callback(item, index, NO_MEMO) : callback(item, index))) ===
      stopsOn
    ) {
      sink.total = item;
      return;
    }
  }
}
