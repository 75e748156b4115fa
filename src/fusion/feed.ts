import { DONE, type SyncCursor } from '../core/cursor';
import { type End, opposite } from '../core/ends';
import { MORE, type Sink } from '../helpers/sink';
import { loopFor } from './cache';
import { mayGenerate } from './compile';
import { inputOf, isStage, planOf } from './plan';
import { runLoop } from './run';
import { thresholds } from './thresholds';

/** Gives a sink all the items it wants: by a generated loop where that pays, else by plain pulls. */
export function feed(input: SyncCursor<unknown>, sink: Sink): void {
  let trial = thresholds.trial;
  while (mayGenerate()) {
    let work = workAhead(input, sink.end);
    if (work === undefined || lacksTotal(sink)) {
      if (sink.feed(1) !== MORE) return;
      work = workAhead(input, sink.end) ?? 0;
    }
    // A search may stop at once, whatever the size.
    if (
      work <= thresholds.lookUp ||
      sink.goal.stopsOn !== undefined ||
      trial === thresholds.batch
    ) {
      if (sink.feed(trial) !== MORE) return;
      work = trial;
    }
    const plan = planOf(input, sink.end);
    const loop = mayGenerate() && loopFor(plan, work, sink);
    const rounds = loop ? runLoop(loop, plan, sink) : 0;
    if (rounds < 0 || sink.feed(1) !== MORE) return;
    trial = rounds > thresholds.lookUp ? thresholds.trial : thresholds.batch;
  }
  sink.feed(Infinity);
}

/** A fold's loop needs a total to start from. */
function lacksTotal({ goal, total }: Sink): boolean {
  return goal.kind === 'fold' && total === DONE;
}

/**
 * How many items the source would give if the consumer never stopped: 0 if that is unknown, and
 * `undefined` if it takes a pull to tell.
 */
function workAhead(top: SyncCursor<unknown>, topEnd: End): number | undefined {
  let cursor = top;
  let end = topEnd;
  let most = Infinity;
  for (;;) {
    const part = cursor.part(end);
    if (part.kind === 'unstarted') return undefined;
    if (!isStage(part)) return Math.min(cursor.size() ?? 0, most);
    if (part.kind === 'take') most = Math.min(most, part.remaining);
    if (part.kind === 'reverse') end = opposite(end);
    cursor = inputOf(part);
  }
}
