// Time against size for one chain, and the steepest step in it. With --write, draws the manual's chart.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { chart } from './support/chart.mjs';
import { compare, LABELS } from './support/compare.mjs';
import { upTo } from './support/data.mjs';
import { figure, report, runtime } from './support/report.mjs';

const { values: options } = parseArgs({
  options: {
    chain: { type: 'string', default: '`map`, `filter`, `reduce` over numbers' },
    rounds: { type: 'string', default: '3' },
    write: { type: 'boolean' },
  },
});

const measure = (sizes, libraries) =>
  compare(options.chain, { mode: 'busy', sizes, rounds: Number(options.rounds), libraries });

const sizes = upTo(19).map((step) => Math.round(10 ** (step / 3)));
const libraries = ['deiter', 'lazy', 'lodash', 'array', 'loop'];
const bySize = measure(sizes, libraries);

/** From 10 items, as below that one more item is more than a tenth. */
const steps = [];
for (let size = 10; size <= 1e6; size = Math.floor(size * 1.1)) steps.push(size);
const times = measure(steps, ['deiter']).map(({ deiter }) => deiter);
const rises = upTo(steps.length - 1).map((at) => [
  steps[at],
  steps[at + 1],
  times[at + 1] / times[at],
]);
const steepest = rises.sort((a, b) => b[2] - a[2]).slice(0, 5);

await report(undefined, [
  {
    caption: `Nanoseconds a call of ${options.chain}, on ${runtime}:`,
    rows: [
      ['items', ...libraries.map((library) => LABELS[library])],
      ...sizes.map((size, at) => [
        size,
        ...libraries.map((library) => figure(bySize[at][library])),
      ]),
    ],
  },
  {
    caption: "deiter's steepest rises in time, for up to a tenth more items:",
    rows: [
      ['from', 'to', 'rise'],
      ...steepest.map(([from, to, rise]) => [from, to, `${figure(rise)}×`]),
    ],
  },
]);

if (options.write) {
  const able = libraries.filter((library) => library in bySize[0]);
  const series = able.map((library) => [LABELS[library], bySize.map((each) => each[library])]);
  const title = `${options.chain.replaceAll('`', '')} (time for the call; lower is better)`;
  writeFileSync(
    new URL('../docs/performance.svg', import.meta.url),
    chart(title, sizes, Object.fromEntries(series)),
  );
}
