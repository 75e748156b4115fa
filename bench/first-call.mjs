import { configure, from } from 'deiter';
import { upTo } from './support/data.mjs';
import { inProcess, liveBytes, median } from './support/measure.mjs';
import { figure, report } from './support/report.mjs';
import { makeBusy } from './support/busy.mjs';
import { DIALECTS } from './support/dialects.mjs';

const SIZES = [10, 1e3, 1e4, 1e5, 2e5, 3e5, 5e5, 1e6];
const DISTINCT = 5000;

/** A chain that no loop has been made for: its callbacks have a text of their own. */
function newChain(n) {
  const [f, p, r] = new Function(
    `return [x => x + ${n}, x => (x + ${n}) % 3 === 0, (a, x) => a ^ x ^ ${n}]`,
  )();
  return (xs) => from(xs).map(f).filter(p).reduce(r, 0);
}

function time(work) {
  const started = performance.now();
  work();
  return (performance.now() - started) * 1000;
}

const JOBS = {
  first(size) {
    const xs = upTo(size);
    return median(
      upTo(31)
        .map(newChain)
        .map((chain) => time(() => chain(xs))),
    );
  },
  many(size) {
    const [xs, chains] = [upTo(size), upTo(DISTINCT).map(newChain)];
    const pass = () => time(() => chains.forEach((chain) => chain(xs)));
    return upTo(3).map(() => {
      const total = upTo(4).reduce((sum) => sum + pass(), 0);
      return { perItem: (total * 1000) / (4 * DISTINCT * size), bytes: liveBytes() };
    });
  },
};

const [job, size, codegen] = process.argv.slice(2);
if (job in JOBS) {
  configure({ codegen: codegen === 'true' });
  makeBusy(DIALECTS.deiter);
  console.log(JSON.stringify(JOBS[job](Number(size))));
} else {
  const run = (...args) => inProcess(new URL(import.meta.url), args);
  const first = SIZES.map((items) => {
    const rounds = upTo(5).map(() => [true, false].map((codegen) => run('first', items, codegen)));
    const [fused, plain] = [0, 1].map((column) =>
      Math.min(...rounds.map((round) => round[column])),
    );
    return [items.toLocaleString('en'), figure(fused), figure(plain), (fused / plain).toFixed(2)];
  });
  const many = [true, false].map((codegen) => [
    codegen ? 'default' : 'no codegen',
    ...run('many', 3e4, codegen).map(
      ({ perItem, bytes }) => `${figure(perItem)} ns, ${figure(bytes / 1e6)} MB`,
    ),
  ]);
  await report(undefined, [
    {
      caption: 'The first call of a new `map`, `filter`, `reduce` chain in a busy process, in µs:',
      rows: [['items', 'default', 'no codegen', 'ratio'], ...first],
    },
    {
      caption: `${figure(DISTINCT)} distinct chains in turn, over 30,000 items each. Time an item, and live heap:`,
      rows: [['', 'passes 1–4', 'passes 5–8', 'passes 9–12'], ...many],
    },
  ]);
}
