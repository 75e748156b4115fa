import { abandoning } from '../core/closing';
import { type Cursor, DONE } from '../core/cursor';
import { feed, type Sink } from '../core/sink';
import { Filter } from '../helpers/filter';
import { Mapped } from '../helpers/map';
import { Reduce } from '../helpers/reduce';
import { Reverse } from '../helpers/reverse';
import { Search } from '../helpers/search';
import { canGenerate, compiledFor } from './cache';
import { type Loop, Run } from './run';
import { describeRun } from './shape';
import { thresholds } from './thresholds';

/** Runs a consumer to its result, and leaves the cursor finished. */
export function consume<T, Result>(cursor: Cursor<T>, sink: Sink<T, Result>): Result {
  try {
    sink.admit?.(cursor);
    if (!canGenerate() || feedFused(cursor, sink)) feed(cursor, sink, Infinity);
  } catch (error) {
    throw abandoning(cursor, error);
  }
  cursor.close();
  return sink.result();
}

/** Like `feed`, it returns whether there is more to do. */
function feedFused(cursor: Cursor<unknown>, sink: Sink<unknown, unknown>): boolean {
  let work = workAhead(cursor);
  if (work <= thresholds.lookUp || needsTrial(sink)) {
    work = thresholds.lookUp;
    if (!feed(cursor, sink, work)) return false;
  }
  const run = new Run(cursor, sink.end);
  const [shape, key] = describeRun(run, sink);
  for (; canGenerate(); work = thresholds.batch) {
    const loop = compiledFor<Loop>(shape, key, work);
    if (loop) return run.execute(loop, sink);
    if (!feed(cursor, sink, thresholds.batch)) return false;
  }
  return true;
}

/** How many items would be read if nothing stopped the consumer; 0 if that is unknown. */
function workAhead(top: Cursor<unknown>): number {
  for (let cursor = top; ; cursor = (cursor as Reverse<unknown>).input) {
    const type = cursor.constructor;
    if (type !== Mapped && type !== Filter && type !== Reverse) return cursor.size() ?? 0;
  }
}

/** A search may stop at once, whatever the size. A reduction's loop needs a total to start from. */
function needsTrial(sink: Sink<unknown, unknown>): boolean {
  if (sink instanceof Search) return sink.goal.stopsOn !== undefined;
  return sink instanceof Reduce && sink.total === DONE;
}
