import { FRONT } from '../core/ends';
import { fused } from '../core/fusion-stage';
import { GuardedCursor, IDLE, RUNNING } from '../core/sync-cursor';
import type { Sink } from '../helpers/consumers/sink';
import { isStillInLockstep, type Plan, type PlannedStage } from './plan';
import { thresholds } from './thresholds';
import type { Loop, Progress } from './write-loop';

/**
 * Runs a loop for as long as nothing special comes up. Returns how many rounds that was, or -1 if
 * the sink has what it wants.
 */
export function runLoop(loop: Loop, plan: Plan, sink: Sink): number {
  const run = new Run(plan);
  const outer = fused.running;
  fused.running = run;
  try {
    let total = 0;
    // In batches, because V8 makes better code for a function it enters often than for a long loop.
    while (run.begin()) {
      const rounds = loop(plan, sink, run);
      run.end();
      if (rounds < 0) return rounds;
      total += rounds;
      if (rounds < thresholds.batch || run.limit === 0 || !isStillInLockstep(plan)) break;
    }
    return total;
  } catch (error) {
    throw run.fail(error);
  } finally {
    fused.running = outer;
  }
}

/**
 * Every stage is marked as running for a whole batch. If a callback reaches for any cursor, the
 * run first makes the fields what plain pulls would have made them.
 */
class Run implements Progress {
  limit = 0;
  passed = 0;
  taken = 0;
  finished: GuardedCursor<unknown> | undefined = undefined;
  /** How much of `passed` and `taken` the cursors have been told of. */
  private released = 0;
  private counted = 0;

  constructor(private readonly plan: Plan) {}

  /** Returns whether a batch can start. */
  begin(): boolean {
    const { source, stages, lockstepLevels } = this.plan;
    if (!source.counters && guardOf(source).state !== IDLE) return false;
    for (const stage of stages) {
      if (guardOf(stage).state !== IDLE) return false;
    }
    for (const stage of stages) guardOf(stage).state = RUNNING;
    const available = lockstepLevels > 0 ? (source.cursor.size() as number) : thresholds.batch;
    this.limit = Math.min(available, thresholds.batch) | 0;
    this.passed = 0;
    this.taken = 0;
    this.released = 0;
    this.counted = 0;
    return true;
  }

  end(): void {
    const { finished } = this;
    if (finished) {
      this.catchUp();
      finished.finish();
      // The finished cursor is the source, or else the stage just above those that the item passed.
      if (finished !== this.plan.source.cursor) this.released++;
    }
    this.passed = this.plan.stages.length;
    this.catchUp();
  }

  fail(error: unknown): unknown {
    this.catchUp();
    const { source, stages } = this.plan;
    for (const { cursor } of [source, ...stages]) {
      if (cursor instanceof GuardedCursor && cursor.state === RUNNING) cursor.fail(error);
    }
    return error;
  }

  catchUpAndStop(): void {
    // Until an item has moved, no field is behind, and no stage is free to be pulled.
    if (this.passed > 0 || this.taken > 0) this.limit = 0;
    this.catchUp();
  }

  private catchUp(): void {
    const { source, stages, lockstepLevels } = this.plan;
    while (this.released < this.passed) guardOf(stages[this.released++]).state = IDLE;
    const items = this.taken - this.counted;
    if (items === 0) return;
    this.counted = this.taken;
    advance(source, items);
    for (let level = 1; level < lockstepLevels; level++) advance(stages[level - 1], items);
  }
}

/** Every stage has a guard. So has a source, unless it is an `IndexedCursor`, which has counters. */
function guardOf({ cursor }: PlannedStage): GuardedCursor<unknown> {
  return cursor as GuardedCursor<unknown>;
}

function advance({ counters, end }: PlannedStage, items: number): void {
  if (!counters) return;
  if (end === FRONT) counters.front += items;
  else counters.back -= items;
}
