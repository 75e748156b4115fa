import { FRONT } from '../core/ends';
import { IDLE, RUNNING } from '../core/guarded';
import { lease } from '../core/lease';
import type { Sink } from '../core/sink';
import type { Part } from './parts';
import { thresholds } from './thresholds';

/** How far a loop has come. The loop writes here in place of updating its cursors. */
interface Progress {
  /** The loop stops after this many items. It is set to 0 to stop it after the present one. */
  limit: number;
  /** How many stages the present item has left behind. */
  passed: number;
  /** Items that the loop took by position, without telling the source or the early stages. */
  taken: number;
}

/** Passes up to `run.limit` items through the stages. Returns how many, or -1 once `sink` is done. */
export type Loop = (parts: readonly Part[], sink: Sink, run: Progress) => number;

/**
 * Runs a loop, and returns whether plain pulls have more to do. A loop handles only the steady
 * state: it stops between two items when anything else comes up.
 *
 * Every stage is marked as running for the whole loop. If a callback reaches for a cursor, the
 * lease is settled, which makes the fields what plain pulls would have made them.
 */
export function runLoop(loop: Loop, parts: readonly Part[], sink: Sink): boolean {
  const [{ cursor: source }, ...stages] = parts;
  const run: Progress = { limit: 0, passed: 0, taken: 0 };
  /** How much of `passed` and `taken` the cursors have been told of. */
  let released = 0;
  let counted = 0;

  const catchUp = (): void => {
    while (released < run.passed) stages[released++].cursor.state = IDLE;
    const items = run.taken - counted;
    if (items === 0) return;
    counted = run.taken;
    for (const { kind, end, fields } of parts) {
      if (kind === 'take' || kind === 'reverse') continue;
      if (end === FRONT) fields.front += items;
      else fields.back -= items;
      // The stages past a filter do not see every item, so the loop counts for them itself.
      if (kind === 'filter') return;
    }
  };

  const outer = lease.settle;
  lease.settle = () => {
    // Until then no field is behind, and no stage is free to be pulled.
    if (run.passed > 0 || run.taken > 0) run.limit = 0;
    catchUp();
  };
  try {
    // In batches, because V8 makes better code for a function it enters often than for a long loop.
    while (parts.every(isReady)) {
      run.passed = run.taken = released = counted = 0;
      run.limit = Math.min(source.size() ?? Infinity, thresholds.batch) | 0;
      for (const { cursor } of stages) cursor.state = RUNNING;
      const items = loop(parts, sink, run);
      // The loop leaves a source running once its steps give `DONE`.
      if (source.state === RUNNING) source.finish();
      run.passed = stages.length;
      catchUp();
      if (items !== run.limit || items === 0) return items >= 0;
    }
    return true;
  } catch (error) {
    catchUp();
    for (const { cursor } of parts) if (cursor.state === RUNNING) cursor.fail(error);
    throw error;
  } finally {
    lease.settle = outer;
  }
}

/** An array has no state, and is always idle. */
function isReady({ cursor, fields }: Part): boolean {
  return !cursor.state && fields.remaining !== 0;
}
