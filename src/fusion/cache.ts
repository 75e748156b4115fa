import { DONE } from '../core/cursor';
import { settings } from '../core/settings';
import { NO_MEMO } from '../helpers/search';
import type { Shape } from './shape';
import { thresholds } from './thresholds';
import { writeLoop } from './write-loop';
import { writeStep } from './write-step';

const MAX_LOOPS = 512;
const MAX_TALLIES = 4096;

// Two maps, so that a stream of one-off chains cannot push out a loop that is in use. An evicted
// loop has to earn its place again, which bounds the share of time spent compiling.
const loops = new Map<string, unknown>();
const tallies = new Map<string, number>();

let isRefused = false;
let compiled = 0;

export function canGenerate(): boolean {
  return settings.codegen && !isRefused;
}

/** Credits `key` with `work` items, and gives its loop once it has earned one. */
export function compiledFor<Code>(shape: Shape, key: string, work: number): Code | undefined {
  const known = loops.get(key);
  if (known) return known as Code;

  const tally = (tallies.get(key) ?? 0) + work;
  if (tally < thresholds.compile) {
    remember(tallies, key, tally, MAX_TALLIES);
    return undefined;
  }
  tallies.delete(key);
  const loop = compile(shape);
  if (loop) remember(loops, key, loop, MAX_LOOPS);
  return loop as Code | undefined;
}

function remember<V>(cache: Map<string, V>, key: string, value: V, capacity: number): void {
  cache.set(key, value);
  if (cache.size > capacity) cache.delete(cache.keys().next().value as string);
}

function compile(shape: Shape): unknown {
  const body = shape.sink ? writeLoop(shape, shape.sink) : writeStep(shape);
  // V8 shares type feedback between functions of equal text, so each gets a serial number.
  const text = `'use strict'; return function fusedLoop(run, sink) {${body}} // ${compiled++}`;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the one place that may
    const link = new Function('DONE', 'NO_MEMO', 'settings', text) as (...all: unknown[]) => object;
    const code = link(DONE, NO_MEMO, settings);
    // V8 cannot inline through a proxy. Inlined into a `try` block, a loop runs at half the speed.
    return shape.sink ? new Proxy(code, {}) : code;
  } catch {
    isRefused = true;
    return undefined;
  }
}
