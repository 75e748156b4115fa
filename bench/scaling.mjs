import assert from 'node:assert/strict';
import { concat, concatAsync, from, fromAsync, merge, range } from 'deiter';
import { count, upTo } from './support/data.mjs';
import { inProcess, liveBytes, nanoseconds } from './support/measure.mjs';
import { figure, report } from './support/report.mjs';

const SIZES = [1e4, 1e5, 1e6, 1e7];

function inStep([a, b]) {
  let pulls = 0;
  while (!a.next().done && !b.next().done) pulls++;
  return pulls;
}

function interleaved(length, inputs) {
  return merge(
    upTo(inputs).map((first) => range(first, length, inputs)),
    (a, b) => a - b,
  );
}

/** Each reads the whole of the forward-only or double-ended iterator that it is given. */
const CASES = {
  '`map`, `filter`, `reduce` over a range': [
    (n) => range(0, n),
    (items) =>
      items
        .map((x) => x * 2)
        .filter((x) => x % 3 === 0)
        .reduce((a, b) => a + b, 0),
  ],
  '`forEach` with `memo`': [count, (items) => items.forEach((x, i, memo) => memo[i >> 1])],
  '`tee`, one branch after the other': [
    count,
    (items) => items.tee().map((branch) => branch.count()),
  ],
  '`tee`, in step': [count, (items) => inStep(items.tee())],
  '`buffered`, read from the back': [count, (items) => items.buffered().reverse().count()],
  '`slice(0, -n / 2)`': [count, (items, n) => items.slice(0, -n / 2).count()],
  '`slice(-10)`': [count, (items) => items.slice(-10).toArray()],
  '`windows(3)`': [count, (items) => items.windows(3).count()],
  '`chunkBy`, runs of 4': [count, (items) => items.chunkBy((_, x) => x % 4 > 0).count()],
  '`chunkBy`, one run': [count, (items) => items.chunkBy(() => true).count()],
  '`unique`, 100 keys': [count, (items) => items.unique((x) => x % 100).count()],
  '`unique`, all distinct': [count, (items) => items.unique().count()],
  '`merge` of 2': [(n) => interleaved(n, 2), (items) => items.count()],
  '`merge` of 1,000': [(n) => interleaved(n, 1000), (items) => items.count()],
};

const nested = (n, start, wrap) => upTo(n).reduce(wrap, start);
const pairs = (n) => upTo(n).map((x) => range(x, x + 2));

async function* endless() {
  for (;;) yield 0;
}

async function abortInTurn(n) {
  const branches = fromAsync({ next: () => new Promise(() => {}) }).tee(n);
  const controllers = branches.map(() => new AbortController());
  const pulls = branches.map((branch, at) => branch.toAsync(controllers[at]).next().catch(String));
  for (const [at, controller] of controllers.entries()) {
    controller.abort('stop');
    await pulls[at];
  }
}

/** Jobs that grow in the number of helpers or of inputs, and not only in that of items. */
const WIDE_CASES = {
  '`drop(1)` n times, async, over a range': (n) =>
    nested(n, range(0, 1e9).toAsync(), (it) => it.drop(1)).next(),
  'the same over an async generator': (n) =>
    nested(n, fromAsync(endless()), (it) => it.drop(1)).next(),
  '`tee(n)`, with the waiting branches aborted in turn': abortInTurn,
  '`concat` of n, then `intersperse`': (n) =>
    concat(...pairs(n))
      .intersperse(0)
      .count(),
  'the same, async': (n) =>
    concat(...pairs(n))
      .toAsync()
      .intersperse(0)
      .count(),
  '`merge` of n, then `intersperse`': (n) =>
    merge(pairs(n), (a, b) => a - b)
      .intersperse(0)
      .count(),
};

/** Each gives a function that takes one step of a job of n steps. */
const PAGED_CASES = {
  '`concat` of n, read by `nextN(1)`': (n) => pager(concat(...singles(n))),
  '`merge` of n, read by `nextN(1)`': (n) => pager(merge(singles(n), (a, b) => a - b)),
  'a queue by `concat`: one in, one out': () => queue((items) => concat(items, [0])),
  'two in, one out': () => queue((items) => concat(items, [0], [0])),
  'two in at the front, one out': () => queue((items) => concat([0], [0], items)),
};

const singles = (n) => upTo(n).map((x) => range(x, x + 1));
const pager = (items) => () => items.nextN(1);

function queue(grow) {
  let items = concat();
  return () => (items = grow(items)).nextN(1);
}

function runSteps(start, n) {
  const step = start(n);
  for (let done = 0; done < n - 1; done++) assert.equal(step().length, 1);
  return step;
}

async function* page() {
  yield* [0, 0];
}

/** Each worker takes a job, and adds two. */
async function shareQueue(n, workers, signal) {
  let jobs = concatAsync(upTo(workers));
  let [turns, done] = [0, 0];
  async function work() {
    while (turns++ < n) {
      if (!(await jobs.toAsync({ signal }).next()).done) done++;
      jobs = concatAsync(jobs, turns % 2 ? page() : [0, 0]);
    }
  }
  await Promise.all(upTo(workers).map(work));
  assert.equal(done + (await jobs.count()), workers + 2 * n);
}

const QUEUE_CASES = {
  'one worker': (n) => shareQueue(n, 1),
  '4 workers': (n) => shareQueue(n, 4),
  '100 workers': (n) => shareQueue(n, 100),
  '4 workers, with a signal': (n) => shareQueue(n, 4, new AbortController().signal),
};

const WIDTHS = [500, 5000];
const PAGED_WIDTHS = [4000, 40_000];

async function bestMilliseconds(work) {
  let best = Infinity;
  for (let round = 0; round < 10; round++) {
    const started = performance.now();
    await work();
    best = Math.min(best, performance.now() - started);
  }
  return best;
}

async function growthRows(cases, widths) {
  const rows = [['n', ...widths.map((n) => figure(n)), 'growth']];
  for (const [name, work] of Object.entries(cases)) {
    const times = [];
    // The larger first, so that both are timed warm.
    for (const n of widths.toReversed()) times.unshift(await bestMilliseconds(() => work(n)));
    rows.push([
      name,
      ...times.map((time) => `${figure(time)} ms`),
      `${figure(times[1] / times[0], 2)}×`,
    ]);
  }
  return rows;
}

/** The best time for the whole job, and the memory that it holds before its last step. */
async function pagedCost(start, n) {
  const time = await bestMilliseconds(() => runSteps(start, n));
  const before = liveBytes();
  const lastStep = runSteps(start, n);
  const bytes = Math.max(liveBytes() - before, 0);
  lastStep();
  return { time, bytes };
}

function pagedRow(name, index) {
  const costs = PAGED_WIDTHS.map((n) => inProcess(new URL(import.meta.url), [index, n, 'paged']));
  const cells = costs.map(
    ({ time, bytes }) => `${figure(time)} ms, ${(bytes / 1e6).toFixed(1)} MB`,
  );
  return [name, ...cells, `${figure(costs[1].time / costs[0].time, 2)}×`];
}

/** The growth of the live heap between the first item and the last. */
function heldBytes([source, consume], n) {
  const samples = [];
  const sample = (x) => (x === 0 || x === n - 1) && samples.push(liveBytes());
  consume(from(source(n)).tap(sample), n);
  return Math.max(samples[1] - samples[0], 0);
}

const [row, size] = process.argv.slice(2).map(Number);
if (process.argv.includes('paged')) {
  console.log(JSON.stringify(await pagedCost(Object.values(PAGED_CASES)[row], size)));
} else if (size) {
  const measured = Object.values(CASES)[row];
  const [source, consume] = measured;
  const time = nanoseconds(() => consume(from(source(size)), size)) / size;
  console.log(JSON.stringify({ time, bytes: heldBytes(measured, size) }));
} else {
  await report(undefined, [
    { caption: 'Time for the whole job:', rows: await growthRows(WIDE_CASES, WIDTHS) },
    {
      caption: 'Time for n jobs from a shared async queue:',
      rows: await growthRows(QUEUE_CASES, PAGED_WIDTHS),
    },
    {
      caption: 'Time for n steps, and the memory held before the last:',
      rows: [
        ['n', ...PAGED_WIDTHS.map((n) => figure(n)), 'growth'],
        ...Object.keys(PAGED_CASES).map(pagedRow),
      ],
    },
  ]);
  const rows = upTo(Object.keys(CASES).length).map((index) => [
    Object.keys(CASES)[index],
    ...SIZES.map((items) => {
      const { time, bytes } = inProcess(new URL(import.meta.url), [index, items]);
      return `${figure(time)} ns, ${(bytes / 1e6).toFixed(1)} MB`;
    }),
  ]);
  await report(undefined, [
    {
      caption:
        'Time an item, and the memory held at the last item. The source is a generator unless named:',
      rows: [['items', ...SIZES.map((items) => figure(items))], ...rows],
    },
  ]);
}
