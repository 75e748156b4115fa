import type { Callback, Cursor } from '../core/cursor';
import { type End, FRONT, opposite } from '../core/ends';
import { type Guarded, IDLE, RUNNING } from '../core/guarded';
import { lease } from '../core/lease';
import type { Positions } from '../core/positions';
import type { Sink } from '../core/sink';
import { Filter } from '../helpers/filter';
import { Mapped } from '../helpers/map';
import { Reverse } from '../helpers/reverse';
import { Take } from '../helpers/take';
import { thresholds } from './thresholds';

/** A `Mapped`, `Filter` or `Take`, each of which has only some of these fields. */
type StageCursor = Guarded<unknown> & {
  readonly input: Cursor<unknown>;
  readonly callback: Callback<unknown>;
  readonly positions: Positions;
  readonly remaining: number;
};

export interface FusedStage {
  readonly kind: 'map' | 'filter' | 'take';
  /** The end at which its input is read. */
  readonly end: End;
  readonly cursor: StageCursor;
}

/** Passes up to `run.limit` items through the stages. Returns how many, or -1 once `sink` is done. */
export type Loop = (run: Run, sink: Sink<unknown, unknown>) => number;

const KINDS = new Map<unknown, FusedStage['kind']>([
  [Mapped, 'map'],
  [Filter, 'filter'],
  [Take, 'take'],
]);

/** Past this, V8 runs out of inlining budget. The rest of the chain becomes the source. */
const MAX_STAGES = 16;

/**
 * The top of a chain, laid out for one loop to run. A loop handles only the steady state: it
 * stops between two items when anything else comes up, and plain pulls carry on from there.
 *
 * Every stage is marked as running for the whole loop, which notes its progress here. If a
 * callback reaches for a cursor, `settle` makes the fields what plain pulls would have made them.
 */
export class Run {
  readonly source: Cursor<unknown>;
  readonly sourceEnd: End;
  /** In the order that an item passes through them. */
  readonly stages: FusedStage[] = [];

  /** The loop stops after this many items. It is set to 0 to stop it after the present one. */
  limit = 0;
  /** How many stages the present item has left behind. */
  passed = 0;
  /** Items that the loop took by position, without telling the source or the early stages. */
  taken = 0;

  /** How much of `passed` and `taken` the cursors have been told of. */
  private released = 0;
  private counted = 0;

  constructor(top: Cursor<unknown>, end: End) {
    let cursor = top as StageCursor;
    for (; this.stages.length < MAX_STAGES; cursor = cursor.input as StageCursor) {
      const kind = KINDS.get(cursor.constructor);
      if (kind) this.stages.unshift({ kind, end, cursor });
      else if (cursor.constructor === Reverse) end = opposite(end);
      else break;
    }
    this.source = cursor;
    this.sourceEnd = end;
  }

  /** Returns whether plain pulls have more to do. */
  execute(loop: Loop, sink: Sink<unknown, unknown>): boolean {
    // In batches, because V8 makes better code for a function it enters often than for a long loop.
    while (this.stages.every(isReady)) {
      const items = this.runBatch(loop, sink);
      if (items !== this.limit || items === 0) return items >= 0;
    }
    return true;
  }

  settle(): void {
    // Until then no field is behind, and no stage is free to be pulled.
    if (this.passed === 0 && this.taken === 0) return;
    this.catchUp();
    this.limit = 0;
  }

  private runBatch(loop: Loop, sink: Sink<unknown, unknown>): number {
    const { stages } = this;
    this.passed = this.taken = this.released = this.counted = 0;
    this.limit = Math.min(this.source.size() ?? Infinity, thresholds.batch) | 0;
    for (const { cursor } of stages) cursor.state = RUNNING;

    const outer = lease.holder;
    lease.holder = this;
    try {
      const items = loop(this, sink);
      this.passed = stages.length;
      this.catchUp();
      return items;
    } catch (error) {
      this.catchUp();
      for (const { cursor } of stages.slice(this.passed)) cursor.fail(error);
      throw error;
    } finally {
      lease.holder = outer;
    }
  }

  private catchUp(): void {
    while (this.released < this.passed) this.stages[this.released++].cursor.state = IDLE;

    const items = this.taken - this.counted;
    if (items === 0) return;
    this.counted = this.taken;
    advance(this.source as Cursor<unknown> & Counters, this.sourceEnd, items);
    for (const { kind, end, cursor } of this.stages) {
      if (kind !== 'take') advance(cursor.positions, end, items);
      // The stages past a filter do not see every item, so the loop counts for them itself.
      if (kind === 'filter') return;
    }
  }
}

function isReady({ cursor }: FusedStage): boolean {
  return cursor.state === IDLE && cursor.remaining !== 0;
}

type Counters = Pick<Positions, 'front' | 'back'>;

function advance(counters: Counters, end: End, items: number): void {
  if (end === FRONT) counters.front += items;
  else counters.back -= items;
}
