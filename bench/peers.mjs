import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { chart } from './support/chart.mjs';
import { WORKLOADS } from './support/data.mjs';
import { inProcess } from './support/measure.mjs';
import { figure, hardware, report } from './support/report.mjs';

const { values: options } = parseArgs({
  options: {
    node: { type: 'string', multiple: true, default: [] },
    rounds: { type: 'string', default: '1' },
    only: { type: 'string', default: '' },
    mode: { type: 'string', multiple: true, default: ['busy', 'clean'] },
    write: { type: 'boolean' },
  },
});

const LIBRARIES = {
  deiter: 'deiter',
  'deiter-plain': 'no codegen',
  lazy: 'lazy.js',
  lodash: 'lodash',
  iterare: 'iterare',
  immutable: 'Immutable',
  builtin: 'built-in',
  array: 'Array',
  loop: 'loop',
};
const LAZY_PEERS = ['lazy', 'lodash', 'iterare', 'immutable', 'builtin'];
const WORKER = new URL('support/workload-process.mjs', import.meta.url);

/** Nanoseconds by library, from its best round: a shared machine can only slow a process down. */
function measure(node, libraries, workload, mode) {
  const rounds = Array.from({ length: Number(options.rounds) }, () =>
    libraries.map((library) =>
      inProcess(WORKER, [library, WORKLOADS.indexOf(workload), mode], node),
    ),
  );
  const expected = rounds[0].at(-1).result;
  return Object.fromEntries(
    libraries.map((library, column) => {
      const runs = rounds.map((round) => round[column]);
      for (const { result } of runs)
        assert.deepEqual(result, expected, `${library}: ${workload.name}`);
      return [library, Math.min(...runs.map(({ time }) => time))];
    }),
  );
}

function compare(node, mode) {
  const ask = (expression) => execFileSync(node, ['-p', expression], { encoding: 'utf8' }).trim();
  const hasHelpers = ask('typeof [].values().map') === 'function';
  const libraries = Object.keys(LIBRARIES).filter((library) => hasHelpers || library !== 'builtin');
  const results = WORKLOADS.filter(({ name }) => new RegExp(options.only).test(name)).map(
    (workload) => {
      console.error(`${mode}: ${workload.name}`);
      const times = measure(node, libraries, workload, mode);
      const lazyPeer = Math.min(...LAZY_PEERS.map((peer) => times[peer] ?? Infinity));
      const peer = workload.lazyPeersOnly ? lazyPeer : Math.min(lazyPeer, times.array);
      return { ...workload, times, lazyPeer, peer };
    },
  );
  return { title: `Node ${ask('process.versions.node')}, ${mode}`, mode, libraries, results };
}

function table({ title, mode, libraries, results }) {
  const header = [
    'workload',
    ...libraries.map((library) => LIBRARIES[library]),
    'lead',
    'aim',
    'lazy lead',
    'no-codegen lead',
  ];
  const rows = results.map(({ name, target, times, peer, lazyPeer }) => {
    const [lead, aim] = [peer / times.deiter, mode === 'busy' ? target : 1];
    const leads = [lazyPeer / times.deiter, lazyPeer / times['deiter-plain']];
    const miss = peer / times.loop < aim ? ' missed, by the loop too' : ' missed';
    return [
      name,
      ...libraries.map((library) => figure(times[library])),
      `${lead.toFixed(2)}×`,
      `${aim}×${lead < aim ? miss : ''}`,
      ...leads.map((each) => `${each.toFixed(2)}×`),
    ];
  });
  return { caption: `**${title}**, on ${hardware}:`, rows: [header, ...rows] };
}

const runs = [process.execPath, ...options.node].flatMap((node) =>
  options.mode.map((mode) => compare(node, mode)),
);
await report('peers', runs.map(table));
if (options.write) {
  writeFileSync(
    new URL('../docs/performance.svg', import.meta.url),
    chart(runs.filter(({ mode }) => mode === 'busy')),
  );
}
