import { type Cursor, DONE } from '../core/cursor';
import { settings } from '../core/settings';
import type { Sink } from '../core/sink';
import { NO_MEMO } from '../helpers/search';
import { generate } from './generate';
import type { Plan } from './plan';
import { thresholds } from './thresholds';

export type Loop = (top: Cursor<unknown>, sink: Sink<unknown, unknown>) => boolean;

const MAX_LOOPS = 512;
const MAX_TALLIES = 4096;

// Two maps, so that a stream of one-off chains cannot push out a loop that is in use. An evicted
// loop has to earn its place again, which bounds the share of time spent compiling.
const loops = new Map<string, Loop>();
const tallies = new Map<string, number>();

let isRefused = false;
let compiled = 0;

export function canGenerate(): boolean {
  return settings.codegen && !isRefused;
}

/** Credits `plan` with `work` items, and gives its loop once it has earned one. */
export function loopFor(plan: Plan, work: number): Loop | undefined {
  const { key } = plan;
  const known = loops.get(key);
  if (known) return known;

  const tally = (tallies.get(key) ?? 0) + work;
  if (tally < thresholds.compile) {
    remember(tallies, key, tally, MAX_TALLIES);
    return undefined;
  }
  tallies.delete(key);
  const loop = compile(plan);
  if (loop) remember(loops, key, loop, MAX_LOOPS);
  return loop;
}

function remember<V>(cache: Map<string, V>, key: string, value: V, capacity: number): void {
  cache.set(key, value);
  if (cache.size > capacity) cache.delete(cache.keys().next().value as string);
}

function compile(plan: Plan): Loop | undefined {
  // V8 shares type feedback between functions of equal text, so each gets a serial number.
  const text = `'use strict'; return ${generate(plan)} // ${compiled++}`;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the one place that may
    const link = new Function('DONE', 'NO_MEMO', 'settings', text) as (...all: unknown[]) => Loop;
    return link(DONE, NO_MEMO, settings);
  } catch {
    isRefused = true;
    return undefined;
  }
}
