import { DONE } from '../core/pulled';
import type { SyncCursor } from '../core/sync-cursor';
import type { Sink } from '../helpers/consumers/sink';
import { LoopFinder } from './cache';
import { mayGenerate } from './compile';
import { estimatedLengthOf } from './inspect';
import { type Plan, type PlannedStage, planOf } from './plan';
import { runLoop } from './run-loop';
import { thresholds } from './thresholds';

/** Gives a sink all the items it wants: by a generated loop where that pays, else by plain pulls. */
export function feed(input: SyncCursor<unknown>, sink: Sink): void {
  const work = estimatedLengthOf(input);
  // A search may stop at once, whatever the size.
  const isSureToPay = work > thresholds.lookUp && sink.collector.stopsOn === undefined;
  if (isSureToPay) feedByLoops(input, sink, work);
  else if (sink.feed(thresholds.trial)) feedByLoops(input, sink, thresholds.trial);
}

function feedByLoops(input: SyncCursor<unknown>, sink: Sink, firstWork: number): void {
  const finder = new LoopFinder(sink);
  let work = firstWork;
  while (mayGenerate()) {
    let plan = planOf(input, sink.end);
    if (plan.needsPlainPull || lacksAccumulator(sink)) {
      if (!sink.feed(1)) return;
      plan = planOf(input, sink.end);
    }
    const credit = work > thresholds.batch && mayStopEarly(plan) ? thresholds.batch : work;
    const loop = finder.find(plan, credit);
    const rounds = loop ? runLoop(loop, plan, sink) : 0;
    // A plain pull deals with whatever stopped the loop. A stop that came soon will come again.
    work = rounds > thresholds.lookUp ? 1 : thresholds.batch;
    if (rounds < 0 || !sink.feed(work)) return;
  }
  sink.feed(Infinity);
}

/** A fold's loop needs an accumulator to start from. */
function lacksAccumulator({ collector, accumulator }: Sink): boolean {
  return collector.kind === 'fold' && accumulator === DONE;
}

/**
 * Whether the chain may stop early, as `takeWhile` does. Such a chain earns its loop by what it
 * reads, and not by what it might.
 */
function mayStopEarly({ stages }: Plan): boolean {
  return stages.some(isFilterMap);
}

function isFilterMap({ kind }: PlannedStage): boolean {
  return kind === 'filterMap';
}
