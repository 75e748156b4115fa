import assert from 'node:assert/strict';
import { fromAsync } from 'deiter';
import * as ops from 'iter-ops';
import { upTo } from './support/data.mjs';
import { inProcess } from './support/measure.mjs';
import { figure, report, runtime } from './support/report.mjs';

const ITEMS = 20_000;
const PAGE = 500;
const ROUNDS = 3;

async function* numbers() {
  for (let n = 0; n < ITEMS; n++) yield n;
}

const PAGES = upTo(ITEMS / PAGE).map((page) => upTo(PAGE).map((n) => page * PAGE + n));
async function* pages() {
  for (const page of PAGES) yield page;
}

const double = (x) => x * 2;
const doubleLater = async (x) => x * 2;
const isThird = (x) => x % 3 === 0;
const add = (total, x) => total + x;

async function sumOf(items) {
  let total = 0;
  for await (const x of items) total += x;
  return total;
}

// A yield awaits its value, so `mapped` serves an async mapper too.
async function* mapped(items, fn) {
  for await (const x of items) yield fn(x);
}
async function* filtered(items, fn) {
  for await (const x of items) if (fn(x)) yield x;
}
async function* flattened(lists) {
  for await (const list of lists) for (const x of list) yield x;
}

const reducedByOps = (source, ...stages) =>
  ops.pipeAsync(source, ...stages, ops.filter(isThird), ops.reduce(add, 0)).first;

async function byLoop() {
  let total = 0;
  for await (const x of numbers()) if (isThird(double(x))) total += double(x);
  return total;
}

const WORKLOADS = {
  'an async generator': {
    deiter: () => fromAsync(numbers()).map(double).filter(isThird).reduce(add, 0),
    'async generators': () => sumOf(filtered(mapped(numbers(), double), isThird)),
    'iter-ops': () => reducedByOps(numbers(), ops.map(double)),
    loop: byLoop,
  },
  'the same, with an async mapper': {
    deiter: () => fromAsync(numbers()).map(doubleLater).filter(isThird).reduce(add, 0),
    'async generators': () => sumOf(filtered(mapped(numbers(), doubleLater), isThird)),
    'iter-ops': () => reducedByOps(numbers(), ops.map(doubleLater), ops.wait()),
    async loop() {
      let total = 0;
      for await (const x of numbers()) {
        const doubled = await doubleLater(x);
        if (isThird(doubled)) total += doubled;
      }
      return total;
    },
  },
  'pages of 500 items, by `flatMap`': {
    deiter: () =>
      fromAsync(pages())
        .flatMap((page) => page)
        .map(double)
        .filter(isThird)
        .reduce(add, 0),
    'async generators': () => sumOf(filtered(mapped(flattened(pages()), double), isThird)),
    'iter-ops': () => reducedByOps(pages(), ops.spread(), ops.map(double)),
    async loop() {
      let total = 0;
      for await (const page of pages()) {
        for (const x of page) if (isThird(double(x))) total += double(x);
      }
      return total;
    },
  },
  'the generator, with `for await` as consumer': {
    deiter: () => sumOf(fromAsync(numbers()).map(double).filter(isThird)),
    'async generators': () => sumOf(filtered(mapped(numbers(), double), isThird)),
    'iter-ops': () => sumOf(ops.pipeAsync(numbers(), ops.map(double), ops.filter(isThird))),
    loop: byLoop,
  },
};

/** Runs the library's other workloads first, so that its code has seen more than one chain. */
async function measure(workload, library) {
  for (let round = 0; round < 5; round++) {
    for (const each of Object.values(WORKLOADS)) await each[library]();
  }
  const times = [];
  let result;
  for (let call = 0; call < 60; call++) {
    const started = performance.now();
    result = await WORKLOADS[workload][library]();
    times.push(((performance.now() - started) * 1e6) / ITEMS);
  }
  return { time: Math.min(...times), result };
}

const [workload, library] = process.argv.slice(2);
if (workload in WORKLOADS) {
  console.log(JSON.stringify(await measure(workload, library)));
} else {
  const expected = await byLoop();
  const libraries = ['deiter', 'async generators', 'iter-ops', 'loop'];
  const best = (name, each) =>
    Math.min(
      ...upTo(ROUNDS).map(() => {
        const { time, result } = inProcess(new URL(import.meta.url), [name, each]);
        assert.equal(result, expected, `${each}: ${name}`);
        return time;
      }),
    );
  const rows = Object.keys(WORKLOADS).map((name) => {
    const times = libraries.map((each) => best(name, each));
    const lead = Math.min(times[1], times[2]) / times[0];
    return [name, ...times.map((time) => figure(time)), `${lead.toFixed(1)}×`];
  });
  await report('async', [
    {
      caption: `Nanoseconds an item, on ${runtime}. The lead is over the faster of the two peers.`,
      rows: [['`map`, `filter`, `reduce` over', ...libraries, 'lead'], ...rows],
    },
  ]);
}
