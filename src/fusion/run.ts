import type { Cursor } from '../core/cursor';
import { type End, FRONT, opposite } from '../core/ends';
import { type Guarded, IDLE, RUNNING } from '../core/guarded';
import { lease } from '../core/lease';
import type { Sink } from '../core/sink';
import type { Stepper } from '../core/stepper';
import { Filter } from '../helpers/filter';
import { Mapped } from '../helpers/map';
import { ArrayCursor } from '../sources/array';
import type { Part, Shape, StageKind } from './shape';
import { thresholds } from './thresholds';

/** What fusion reads of a cursor, or of its steps. Each has only some of these. */
interface Fields {
  readonly kind?: 'take' | 'reverse' | 'counted';
  readonly input: Cursor<unknown>;
  readonly callback?: unknown;
  readonly items?: unknown;
  readonly remaining?: number;
  front: number;
  back: number;
}

interface FusedStage extends Part<StageKind> {
  readonly cursor: Guarded<unknown>;
  readonly fields: Fields;
}

/** Passes up to `run.limit` items through the stages. Returns how many, or -1 once `sink` is done. */
export type Loop = (run: Run, sink: Sink<unknown>) => number;

/** Past this, V8 runs out of inlining budget. The rest of the chain becomes the source. */
const MAX_STAGES = 16;

/** Numbers below this are V8's small integers, and so is the sum of two. */
const SMALL = 2 ** 29;

/**
 * The top of a chain, laid out for one loop to run. A loop handles only the steady state: it
 * stops between two items when anything else comes up, and plain pulls carry on from there.
 *
 * Every stage is marked as running for the whole loop, which notes its progress here. If a
 * callback reaches for a cursor, `settle` makes the fields what plain pulls would have made them.
 */
export class Run implements Shape {
  /** In the order that an item passes through them. */
  readonly stages: FusedStage[] = [];
  /** What is under the stages. `kind`, `end` and `fields` describe it. */
  readonly source: Cursor<unknown>;
  readonly kind: Shape['kind'];
  readonly end: End;
  readonly fields: Fields;

  /** The loop stops after this many items. It is set to 0 to stop it after the present one. */
  limit = 0;
  /** How many stages the present item has left behind. */
  passed = 0;
  /** Items that the loop took by position, without telling the source or the early stages. */
  taken = 0;

  /** How much of `passed` and `taken` the cursors have been told of. */
  #released = 0;
  #counted = 0;

  constructor(cursor: Cursor<unknown>, end: End) {
    let isSmall = true;
    for (;;) {
      const fields = ((cursor as Partial<Stepper<unknown>>).steps ?? cursor) as unknown as Fields;
      const kind =
        cursor instanceof Mapped ? 'map' : cursor instanceof Filter ? 'filter' : fields.kind;
      isSmall &&= !(fields.front >= SMALL || fields.back >= SMALL || fields.back <= -SMALL);
      if (!kind || kind === 'counted' || this.stages.length === MAX_STAGES) {
        const isCounted = kind === 'counted' && typeof fields.front === 'number';
        this.kind = !isSmall
          ? 'other'
          : cursor instanceof ArrayCursor
            ? 'array'
            : isCounted
              ? kind
              : 'other';
        this.source = cursor;
        this.end = end;
        this.fields = fields;
        return;
      }
      if (kind === 'reverse') end = opposite(end);
      this.stages.unshift({ kind, end, cursor: cursor as Guarded<unknown>, fields });
      cursor = fields.input;
    }
  }

  /** Returns whether plain pulls have more to do. */
  execute(loop: Loop, sink: Sink<unknown>): boolean {
    const { stages } = this;
    const outer = lease.holder;
    // In batches, because V8 makes better code for a function it enters often than for a long loop.
    while (stages.every(isReady)) {
      this.passed = this.taken = this.#released = this.#counted = 0;
      this.limit = Math.min(this.source.size() ?? Infinity, thresholds.batch) | 0;
      for (const { cursor } of stages) cursor.state = RUNNING;
      lease.holder = this;
      try {
        const items = loop(this, sink);
        this.passed = stages.length;
        this.#catchUp();
        if (items !== this.limit || items === 0) return items >= 0;
      } catch (error) {
        this.#catchUp();
        for (const { cursor } of stages.slice(this.passed)) cursor.fail(error);
        throw error;
      } finally {
        lease.holder = outer;
      }
    }
    return true;
  }

  settle(): void {
    // Until then no field is behind, and no stage is free to be pulled.
    if (this.passed === 0 && this.taken === 0) return;
    this.#catchUp();
    this.limit = 0;
  }

  #catchUp(): void {
    while (this.#released < this.passed) this.stages[this.#released++].cursor.state = IDLE;

    const items = this.taken - this.#counted;
    if (items === 0) return;
    this.#counted = this.taken;
    for (const { kind, end, fields } of [this, ...this.stages]) {
      if (kind === 'take' || kind === 'reverse') continue;
      if (end === FRONT) fields.front += items;
      else fields.back -= items;
      // The stages past a filter do not see every item, so the loop counts for them itself.
      if (kind === 'filter') return;
    }
  }
}

function isReady({ cursor, fields }: FusedStage): boolean {
  return cursor.state === IDLE && fields.remaining !== 0;
}
