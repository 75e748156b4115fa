import { collect } from '../../core/buffers/buffer-limit';
import { requireFunction } from '../../core/checks/arguments';
import { warnOnce } from '../../core/checks/warn-once';
import type { Cursor, Producer, Waiter } from '../../core/cursor';
import { derive } from '../../core/derive';
import { type End, FRONT, frontToBack, opposite } from '../../core/ends';
import { filterMapStage, SKIP, type Skip } from '../../core/filter-map';
import type { FusionStage } from '../../core/fusion-stage';
import { DONE, type Done, type Pulled, WAIT } from '../../core/pulled';
import type { Upstream } from '../upstream';

const KEY_WARNING = Symbol.for('deiter.warnedOfChunkByKey');

export type BelongTogether<T> = (earlier: T, later: T) => unknown;

export function chunkBy<T>({ input }: Upstream<T>, belongs: BelongTogether<T>): Cursor<T[]> {
  requireFunction('chunkBy', belongs, input);
  return derive(input, new ChunkBy(input, belongs));
}

class ChunkBy<T> implements Producer<T[]> {
  /**
   * The run at each end, in the order it was pulled. Between pulls, a run holds only its first
   * item.
   */
  private readonly runs: T[][] = [[], []];
  /** The item whose answer is being waited for. */
  private pendingItem: T | Done = DONE;
  private readonly waiter: Waiter<unknown>;
  private readonly declaresOneItem: boolean;

  constructor(
    private readonly input: Cursor<T>,
    private readonly belongs: BelongTogether<T>,
  ) {
    this.waiter = input.mode.waiter();
    this.declaresOneItem = belongs.length === 1;
  }

  pull(end: End): Pulled<T[]> {
    const { waiter } = this;
    for (;;) {
      const item = waiter.isWaiting ? this.pendingItem : this.nextItem(end);
      if (item === WAIT) return WAIT;
      if (item === DONE) return this.runs[end].length > 0 ? this.swapRun(end, []) : DONE;
      const joins = waiter.isWaiting ? waiter.resume() : waiter.settle(this.invoke(end, item));
      if (joins === WAIT) {
        this.pendingItem = item;
        return WAIT;
      }
      const run = this.place(end, item, joins);
      if (run !== SKIP) return run;
    }
  }

  fusionStage(end: End): FusionStage {
    const place = (item: T, joins: unknown): unknown => this.place(end, item, joins);
    return filterMapStage(this.input, place, (item: T) => this.invoke(end, item));
  }

  /** The last item of all may be the one that began the other end's run. */
  private nextItem(end: End): Pulled<T> {
    const item = this.input.pull(end);
    const otherRun = this.runs[opposite(end)];
    return item === DONE && otherRun.length > 0 ? (otherRun.pop() as T) : item;
  }

  private invoke(end: End, item: T): unknown {
    const { belongs } = this;
    const run = this.runs[end];
    if (run.length === 0) return true;
    const neighbour = run[run.length - 1];
    return end === FRONT ? belongs(neighbour, item) : belongs(item, neighbour);
  }

  /** Adds `item` to a run. If that starts a new run, gives the old one. */
  private place(end: End, item: T, joins: unknown): T[] | Skip {
    if (typeof joins !== 'boolean' && this.declaresOneItem) warnIfKey(joins);
    if (!joins) return this.swapRun(end, [item]);
    collect(this.runs[end], item);
    return SKIP;
  }

  private swapRun(end: End, next: T[]): T[] {
    const run = this.runs[end];
    this.runs[end] = next;
    return frontToBack(run, end);
  }
}

function warnIfKey(answer: unknown): void {
  const type = typeof answer;
  if (type !== 'string' && type !== 'number' && type !== 'bigint') return;
  warnOnce(
    KEY_WARNING,
    `chunkBy() asks whether two neighbours belong together, but its callback takes one item and ` +
      `returned a ${type}. To group by a key, use chunkOn(key).`,
  );
}
