// What it costs to reach an item far inside a chain: node bench/skips.mjs [--write]
import assert from 'node:assert/strict';
import { concat, from } from 'deiter';
import { List, Seq } from 'immutable';
import Lazy from 'lazy.js';
import { upTo } from './support/data.mjs';
import { inProcess, nanoseconds } from './support/measure.mjs';
import { figure, report, runtime } from './support/report.mjs';

const ROUNDS = 3;
const LENGTH = 1e6;
const INDEX = 1.5 * LENGTH;
const [PAGE, PAGE_LENGTH] = [5000, 100];
const [START, END] = [PAGE * PAGE_LENGTH, (PAGE + 1) * PAGE_LENGTH];

const [a, b] = [upTo(LENGTH), upTo(LENGTH)];
// Immutable is given its own collections, ready made.
const [listA, listB] = [List(a), List(b)];

/** Each library has a list of spellings, and the fastest counts. A peer may work out a page's bounds. */
const JOBS = {
  'item 1,500,000 of a `concat`': {
    deiter: [() => concat(a, b).at(INDEX)],
    'lazy.js': [() => Lazy(a).concat(b).get(INDEX), () => Lazy(a).concat(b).drop(INDEX).first()],
    Immutable: [
      () => Seq(a).concat(Seq(b)).get(INDEX),
      () => listA.toSeq().concat(listB).get(INDEX),
      () => listA.concat(listB).get(INDEX),
    ],
  },
  'page 5,000 of `chunks(100)`': {
    deiter: [() => from(a).chunks(PAGE_LENGTH).at(PAGE)],
    'lazy.js': [
      () => Lazy(a).chunk(PAGE_LENGTH).get(PAGE),
      () => Lazy(a).slice(START, END).toArray(),
    ],
    Immutable: [() => Seq(a).slice(START, END).toArray(), () => listA.slice(START, END).toArray()],
  },
};

function row([job, spellings]) {
  const runs = upTo(ROUNDS).map(() =>
    Object.keys(spellings).map((library) =>
      inProcess(new URL(import.meta.url), ['run', job, library]),
    ),
  );
  for (const { results } of runs.flat()) {
    for (const result of results) assert.deepEqual(result, spellings.deiter[0]());
  }
  return [job, ...runs[0].map((_, at) => figure(Math.min(...runs.map((run) => run[at].time))))];
}

const [task, job, library] = process.argv.slice(2);
if (task === 'run') {
  const spellings = JOBS[job][library];
  const time = Math.min(...spellings.map((work) => nanoseconds(work)));
  console.log(JSON.stringify({ time, results: spellings.map((work) => work()) }));
} else {
  await report('skips', [
    {
      caption: `Nanoseconds to reach into arrays of a million items, on ${runtime}:`,
      rows: [['job', 'deiter', 'lazy.js', 'Immutable'], ...Object.entries(JOBS).map(row)],
    },
  ]);
}
