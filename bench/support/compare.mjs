import assert from 'node:assert/strict';
import { WORKLOADS } from '../workloads/index.mjs';
import { upTo } from './data.mjs';
import { inProcess } from './measure.mjs';

const WORKER = new URL('workload-process.mjs', import.meta.url);

export const LABELS = {
  deiter: 'deiter',
  fn: 'deiter/fn',
  noEval: 'deiter/no-eval',
  remeda: 'remeda',
  lazy: 'lazy.js',
  lodash: 'lodash',
  immutable: 'Immutable',
  builtin: 'built-in',
  array: 'Array methods',
  loop: 'loop',
};

export const LAZY_PEERS = ['lazy', 'lodash', 'immutable', 'builtin'];

const isAvailable = (library) => library !== 'builtin' || 'map' in [].values();

/**
 * For each size, the nanoseconds of a call by library. It takes the best of some rounds, as other
 * work on the machine can only slow a process down.
 */
export function compare(name, { mode, sizes, rounds, libraries = Object.keys(LABELS) }) {
  const able = libraries.filter((library) => library in WORKLOADS[name] && isAvailable(library));
  const times = sizes.map(() => ({}));
  const results = [];
  for (const library of upTo(rounds).flatMap(() => able)) {
    inProcess(WORKER, [library, name, mode, ...sizes]).forEach(({ time, result }, at) => {
      assert.equal(result, (results[at] ??= result), `${library} differs on ${name}`);
      times[at][library] = Math.min(time, times[at][library] ?? Infinity);
    });
  }
  return times;
}
