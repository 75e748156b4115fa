import { parseArgs } from 'node:util';
import { compare, LABELS, LAZY_PEERS } from './support/compare.mjs';
import { figure, report, runtime } from './support/report.mjs';
import { GROUPS } from './workloads/index.mjs';

const { values: options } = parseArgs({
  options: {
    rounds: { type: 'string', default: '1' },
    only: { type: 'string', default: '' },
    libraries: { type: 'string', default: Object.keys(LABELS).join() },
    mode: { type: 'string', multiple: true, default: ['busy', 'clean', 'no codegen'] },
    write: { type: 'boolean' },
  },
});

const SIZES = [10, 100, 10_000];
const HEADER = [
  'chain',
  'deiter',
  'fastest peer',
  'Array methods',
  'loop',
  'lead',
  'at 100',
  'at 10',
];

function fastestPeer(times) {
  const peers = LAZY_PEERS.filter((peer) => peer in times);
  return peers.sort((a, b) => times[a] - times[b])[0];
}

function row(name, mode) {
  console.error(`${mode}: ${name}`);
  const libraries = options.libraries.split(',');
  const bySize = compare(name, { mode, sizes: SIZES, rounds: Number(options.rounds), libraries });
  const longest = bySize.at(-1);
  const perItem = (library) => figure(longest[library] && longest[library] / SIZES.at(-1));
  const peer = fastestPeer(longest);
  const leads = bySize.map((times) => `${figure(times[fastestPeer(times)] / times.deiter, 2)}×`);
  return [
    name,
    perItem('deiter'),
    `${perItem(peer)}, ${LABELS[peer]}`,
    perItem('array'),
    perItem('loop'),
    ...leads.reverse(),
  ];
}

const names = Object.entries(GROUPS).flatMap(([group, workloads]) =>
  Object.keys(workloads).filter((name) => new RegExp(options.only).test(`${group} ${name}`)),
);
for (const mode of options.mode) {
  const caption = `Nanoseconds an item over 10,000 items, on ${runtime} (${mode}). The lead is our speed over the fastest lazy peer's, at 10,000 items, at 100 and at 10.`;
  const table = { caption, rows: [HEADER, ...names.map((name) => row(name, mode))] };
  await report(mode === 'busy' ? 'peers' : undefined, [table]);
}
