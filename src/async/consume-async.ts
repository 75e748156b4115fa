import { beginReading, endReading } from '../core/checks/reuse';
import type { Cursor, Producer } from '../core/cursor';
import { type End, FRONT } from '../core/ends';
import { DONE, type Done, isDoneOrWait, type Pulled, WAIT, type Wait } from '../core/pulled';
import type { Sink } from '../helpers/consumers/sink';
import { AsyncCursor } from './async-cursor';
import { STOPPED } from './failure';
import { perform } from './perform';
import { PromiseWaiter } from './promise-waiter';

// An async consumer runs as one more cursor. So it inherits its input's signals, and
// stops and closes that input just as a helper would.

export async function consumeAsync<R>(input: AsyncCursor<unknown>, sink: Sink<R>): Promise<R> {
  const consumer = new AsyncCursor(input.mode, new AsyncFeeder(sink), input);
  await perform(() => pullForUser(consumer, FRONT));
  return sink.collector.finish(sink);
}

/** Counts the caller of `read` as a reader of `input` until `read` has settled. */
export async function asReader<R>(input: Cursor<unknown>, read: () => Promise<R>): Promise<R> {
  beginReading(input);
  try {
    return await read();
  } finally {
    endReading(input);
  }
}

/** A producer whose one pull gives a sink all the items that it wants. */
class AsyncFeeder implements Producer<never> {
  private readonly waiter = new PromiseWaiter<unknown>();
  private hasStarted = false;
  /** The item whose answer is being waited for. */
  private pendingItem: unknown = undefined;

  constructor(private readonly sink: Sink) {}

  pull(): Done | Wait {
    const { sink, waiter } = this;
    const { input, end } = sink;
    if (this.hasStarted === false) sink.collector.precheck?.(input.size(), sink);
    this.hasStarted = true;
    for (;;) {
      const item = waiter.isWaiting ? this.pendingItem : input.pull(end);
      if (isDoneOrWait(item)) return item;
      const answer = waiter.isWaiting ? waiter.resume() : waiter.settle(sink.invoke(item));
      if (answer === WAIT) {
        this.pendingItem = item;
        return WAIT;
      }
      if (sink.accept(item, answer)) return DONE;
    }
  }
}

/** Runs `read` in one turn of `input`, which stays open unless `read` throws. */
export function readAsync(input: AsyncCursor<unknown>, read: () => unknown): Promise<unknown> {
  const pull = (): unknown => input.inOneTurn(read);
  // A cursor that is over has given the reason of its signal already.
  const reader = new AsyncCursor(input.mode, { pull }, input.isOver ? undefined : input);
  return perform(() => reader.pull(FRONT));
}

/** To a user, a cursor that another reader has stopped is done. */
export function pullForUser<T>(cursor: AsyncCursor<T>, end: End): Pulled<T> {
  try {
    return cursor.pull(end);
  } catch (error) {
    if (error === STOPPED) return DONE;
    throw error;
  }
}
