import { requireFunction } from '../core/arguments';
import { type Cursor, DONE, type Done, type Pulled, type Steps, WAIT } from '../core/cursor';
import { derive } from '../core/derive';
import { type End, FRONT, frontToBack } from '../core/ends';
import { collect } from '../core/limit';
import { Lookahead } from '../core/lookahead';
import { type Waiter, waiterFor } from '../core/waiter';

export type Belongs<T> = (earlier: T, later: T) => unknown;

export function chunkBy<T>(input: Cursor<T>, belongs: Belongs<T>): Cursor<T[]> {
  requireFunction('chunkBy', belongs, input);
  return derive(input, new ChunkBy(new Lookahead(input), belongs));
}

/** The item that ends a run is put back. Its neighbour is gone by then, so no pair is asked twice. */
class ChunkBy<T> implements Steps<T[]> {
  /** The run so far, in the order it was pulled. */
  private run: T[] = [];
  /** The item whose answer is being waited for. */
  private asked: T | Done = DONE;
  private readonly waiter: Waiter<unknown>;

  constructor(
    private readonly rest: Lookahead<T>,
    private readonly belongs: Belongs<T>,
  ) {
    this.waiter = waiterFor(rest.input.isAsync);
  }

  pull(end: End): Pulled<T[]> {
    const { rest, run, waiter } = this;
    for (;;) {
      const item = waiter.isWaiting ? this.asked : rest.pull(end);
      if (item === WAIT) return WAIT;
      if (item === DONE) break;
      const joins = waiter.isWaiting ? waiter.resume() : waiter.settle(this.ask(end, item));
      if (joins === WAIT) {
        this.asked = item;
        return WAIT;
      }
      if (!joins) {
        rest.putBack(end, item);
        break;
      }
      collect(run, item);
    }
    this.run = [];
    return run.length > 0 ? frontToBack(run, end) : DONE;
  }

  private ask(end: End, item: T): unknown {
    const { run, belongs } = this;
    if (run.length === 0) return true;
    const neighbour = run[run.length - 1];
    return end === FRONT ? belongs(neighbour, item) : belongs(item, neighbour);
  }
}
