import { compare, LABELS } from './support/compare.mjs';
import { figure, report, runtime } from './support/report.mjs';
import workloads from './workloads/functions.mjs';

const SIZES = [10_000, 10];
const LIBRARIES = ['fn', 'noEval', 'remeda', 'builtin', 'array'];

const rows = Object.keys(workloads).map((name) => {
  const bySize = compare(name, { mode: 'busy', sizes: SIZES, rounds: 9, libraries: LIBRARIES });
  const perItem = (library) =>
    SIZES.map((size, at) => figure(bySize[at][library] && bySize[at][library] / size));
  return [name, ...LIBRARIES.map((library) => perItem(library).join(' / '))];
});

await report('functions', [
  {
    caption: `Nanoseconds an item over 10,000 items / over 10, on ${runtime} (busy).`,
    rows: [['chain', ...LIBRARIES.map((library) => LABELS[library])], ...rows],
  },
]);
