import { DONE } from '../core/cursor';
import { settings } from '../core/settings';
import { NO_MEMO, type Sink } from '../core/sink';
import { keyOf, sinkKind } from './key';
import type { Part, Shape } from './parts';
import { thresholds } from './thresholds';
import { writeLoop } from './write-loop';
import { writeStep } from './write-step';

const MAX_LOOPS = 512;
const MAX_TALLIES = 4096;

// Two maps, so that a stream of one-off chains cannot push out a loop that is in use. An evicted
// loop has to earn its place again, which bounds the share of time spent compiling.
const loops = new Map<string, unknown>();
const tallies = new Map<string, number>();

let compiled = 0;

/** Credits a chain with `work` items, and gives its code once it has earned some. */
export function compiledFor<Code>(
  parts: readonly Part[],
  work: number,
  sink?: Sink,
): Code | undefined {
  const key = keyOf(parts, sink);
  if (!loops.get(key)) {
    const tally = (tallies.get(key) ?? 0) + work;
    if (tally < thresholds.compile) {
      remember(tallies, key, tally, MAX_TALLIES);
    } else {
      tallies.delete(key);
      remember(loops, key, compile(parts, sink), MAX_LOOPS);
    }
  }
  return loops.get(key) as Code | undefined;
}

function remember<V>(cache: Map<string, V>, key: string, value: V, capacity: number): void {
  cache.set(key, value);
  if (cache.size > capacity) cache.delete(cache.keys().next().value as string);
}

function compile(shapes: readonly Shape[], sink?: Sink): unknown {
  const body = sink ? writeLoop(shapes, sinkKind(sink), sink.end) : writeStep(shapes);
  // V8 shares type feedback between functions of equal text, so each gets a serial number.
  // The shared values are copied to `const`s, which V8 folds into the code; parameters it does not.
  const text =
    "'use strict';const[DONE,NO_MEMO,settings]=arguments;" +
    `return function fusedLoop(parts,sink,run){${body}}//${compiled++}`;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the one place that may
    const link = new Function(text) as (...all: unknown[]) => object;
    // V8 cannot inline through a proxy. Inlined into a `try` block, a loop runs at half the speed.
    return new Proxy(link(DONE, NO_MEMO, settings), {});
  } catch {
    // The runtime refuses, and a page would send a report for each further try.
    settings.codegen = false;
    return undefined;
  }
}
