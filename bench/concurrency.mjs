import assert from 'node:assert/strict';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { fromAsync } from 'deiter';
import { pMapIterable } from 'p-map';
import { upTo } from './support/data.mjs';
import { inProcess, liveBytes } from './support/measure.mjs';
import { figure, report, runtime } from './support/report.mjs';

const concurrency = 8;
const ROUNDS = 3;

// Each peer keeps its own defaults. `Readable.map` then holds up to twice as many results as we do.
const MAPS = {
  deiter: (items, fn) => fromAsync(items).map(fn, { concurrency }),
  pMapIterable: (items, fn) => pMapIterable(items, fn, { concurrency }),
  'Readable.map': (items, fn) => Readable.from(items).map(fn, { concurrency }),
  'Readable.map, 8 held': (items, fn) =>
    Readable.from(items).map(fn, { concurrency, highWaterMark: 0 }),
};

function* numbers(count) {
  for (let n = 0; n < count; n++) yield n;
}

async function sumOf(map, count, fn) {
  let total = 0;
  for await (const x of map(numbers(count), fn)) total += x;
  assert.equal(total, (count * (count - 1)) / 2);
}

async function milliseconds(work) {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

async function kilobytesHeld(map, count) {
  await sumOf(map, 10_000, async (x) => x);
  const before = liveBytes();
  let held;
  await sumOf(map, count, async (x) => {
    if (x === count - 100) held = liveBytes() - before;
    return x;
  });
  return Math.max(held, 0) / 1000;
}

const WORKLOADS = {
  '400 delays of 1 to 20 ms, in ms': (map) =>
    milliseconds(() => sumOf(map, 400, (x) => sleep(1 + ((x * 7919) % 20), x))),
  async 'callbacks that are ready, in ns an item'(map) {
    const times = [];
    for (let call = 0; call < 20; call++) {
      times.push(await milliseconds(() => sumOf(map, 20_000, async (x) => x)));
    }
    return (Math.min(...times) * 1e6) / 20_000;
  },
  'kB held after 100,000 items': (map) => kilobytesHeld(map, 1e5),
  'kB held after 1,000,000 items': (map) => kilobytesHeld(map, 1e6),
};

const [workload, library] = process.argv.slice(2);
if (workload in WORKLOADS) {
  console.log(JSON.stringify(await WORKLOADS[workload](MAPS[library])));
} else {
  const best = (...args) =>
    Math.min(...upTo(ROUNDS).map(() => inProcess(new URL(import.meta.url), args)));
  const rows = Object.keys(WORKLOADS).map((name) => [
    name,
    ...Object.keys(MAPS).map((each) => figure(best(name, each))),
  ]);
  const caption = `A \`for await\` loop over a map with a concurrency of ${concurrency}, on ${runtime}:`;
  await report('concurrency', [{ caption, rows: [['task', ...Object.keys(MAPS)], ...rows] }]);
}
