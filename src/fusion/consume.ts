import { abandoning } from '../core/closing';
import { type Cursor, DONE } from '../core/cursor';
import { feed, type Sink } from '../core/sink';
import { Reduce } from '../helpers/reduce';
import { Search } from '../helpers/search';
import { canGenerate, loopFor } from './cache';
import { planOf, workAhead } from './plan';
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
  let work = needsTrial(sink) ? 0 : workAhead(cursor);
  if (work <= thresholds.lookUp) {
    work = thresholds.lookUp;
    if (!feed(cursor, sink, work)) return false;
  }
  const plan = planOf(cursor, sink);
  for (; canGenerate(); work = thresholds.batch) {
    const loop = loopFor(plan, work);
    if (loop) return loop(cursor, sink);
    if (!feed(cursor, sink, thresholds.batch)) return false;
  }
  return true;
}

/** A search may stop at once, whatever the size. A reduction's loop needs a total to start from. */
function needsTrial(sink: Sink<unknown, unknown>): boolean {
  if (sink instanceof Search) return sink.goal.stopsOn !== undefined;
  return sink instanceof Reduce && sink.total === DONE;
}
