import type { Sink } from '../helpers/consumers/sink';
import { compile } from './compile';
import { keyOf } from './cache-key';
import type { Plan } from './plan';
import { type Terminal, terminalOf, type Shape, shapeNumber } from './shape';
import { thresholds } from './thresholds';
import { type Loop, writeLoop } from './write-loop';
import { type SinglePullMaker, writeSinglePull } from './write-single-pull';

const MAX_LOOPS = 512;
const MAX_TALLIES = 4096;

interface Compiled {
  /** Keys can collide, and code of another shape would be wrong. */
  readonly shape: number;
  readonly code: unknown;
}

// Two maps, so that a stream of one-off chains cannot push out a loop that is in use. An evicted
// loop has to earn its place again, which bounds the share of time spent compiling.
const loops = new Map<number, Compiled>();
const tallies = new Map<number, number>();

/**
 * Finds the loops for one consumer. A consumer needs several if its chain changes, as a `concat`
 * does.
 */
export class LoopFinder {
  private shape = -1;
  private loop: Loop | undefined = undefined;

  constructor(private readonly sink: Sink) {}

  /** Credits a chain with `work` items, and gives its loop once it has earned one. */
  find(plan: Plan, work: number): Loop | undefined {
    const shape = shapeNumber(plan, terminalOf(this.sink));
    if (this.loop && shape === this.shape) return this.loop;
    this.shape = shape;
    this.loop = codeFor(plan, shape, work, this.sink) as Loop | undefined;
    return this.loop;
  }
}

export function singlePullMakerFor(plan: Plan, work: number): SinglePullMaker | undefined {
  return codeFor(plan, shapeNumber(plan, 'single pull'), work, undefined) as
    SinglePullMaker | undefined;
}

function codeFor(plan: Plan, shape: number, work: number, sink: Sink | undefined): unknown {
  const key = keyOf(plan, shape, sink);
  const known = loops.get(key);
  if (known?.shape === shape) return known.code;

  const tally = (tallies.get(key) ?? 0) + work;
  if (tally < thresholds.compile) {
    remember(tallies, key, tally, MAX_TALLIES);
    return undefined;
  }
  tallies.delete(key);
  const code = compile(write(plan, terminalOf(sink)));
  remember(loops, key, { shape, code }, MAX_LOOPS);
  return code;
}

function write(shape: Shape, terminal: Terminal): string[] {
  return terminal === 'single pull' ? writeSinglePull(shape) : writeLoop(shape, terminal);
}

function remember<V>(cache: Map<number, V>, key: number, value: V, capacity: number): void {
  cache.set(key, value);
  if (cache.size > capacity) cache.delete(cache.keys().next().value as number);
}
