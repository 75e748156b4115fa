import { abandoning } from '../core/closing';
import { type Cursor, DONE } from '../core/cursor';
import { settings } from '../core/settings';
import { feed, type Sink } from '../core/sink';
import type { Stepper } from '../core/stepper';
import { compiledFor } from './cache';
import { partsOf } from './parts';
import { type Loop, runLoop } from './run';
import { thresholds } from './thresholds';

/** Runs a consumer to its result, and leaves the cursor finished. */
export function consume<Result>(cursor: Cursor<unknown>, sink: Sink<Result>): Result {
  try {
    sink.goal.admit?.(cursor.size());
    if (!settings.codegen || feedFused(cursor, sink)) feed(cursor, sink, Infinity);
  } catch (error) {
    throw abandoning(cursor, error);
  }
  cursor.close();
  return sink.goal.conclude(sink.total, sink.end);
}

/** Like `feed`, it returns whether there is more to do. */
function feedFused(cursor: Cursor<unknown>, sink: Sink): boolean {
  let work = workAhead(cursor);
  if (work <= thresholds.lookUp || needsTrial(sink)) {
    work = thresholds.lookUp;
    if (!feed(cursor, sink, work)) return false;
  }
  const parts = partsOf(cursor, sink.end);
  for (; settings.codegen; work = thresholds.batch) {
    const loop = compiledFor<Loop>(parts, work, sink);
    if (loop) return runLoop(loop, parts, sink);
    if (!feed(cursor, sink, thresholds.batch)) return false;
  }
  return true;
}

/** How many items would be read if nothing stopped the consumer; 0 if that is unknown. */
function workAhead(cursor: Cursor<unknown>): number {
  for (;;) {
    const { steps, input } = cursor as Partial<Stepper<unknown>> & { input?: Cursor<unknown> };
    const under = steps?.kind === 'reverse' ? (steps.input as Cursor<unknown>) : input;
    if (!under) return cursor.size() ?? 0;
    cursor = under;
  }
}

/** A search may stop at once, whatever the size. A fold's loop needs a total to start from. */
function needsTrial({ total, goal }: Sink): boolean {
  return goal.kind === 'fold' ? total === DONE : goal.stopsOn !== undefined;
}
