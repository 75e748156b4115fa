// What a follower costs while it is idle, and while it catches up: node bench/follow.mjs [--write]
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { fileLinesAsync, followLines } from 'deiter/node';
import { inProcess } from './support/measure.mjs';
import { figure, report, runtime } from './support/report.mjs';
import { writeVariedLog } from './support/varied-log.mjs';

const ROUNDS = 3;
const FILES = 1000;
const INTERVAL_MS = 100;
const SETTLING_MS = 5000;
const IDLE_MS = 10_000;

/** Each matches the last line of the log, which is how a follower is seen to have caught up. */
const LAST_LINE = 'connection reset after OutOfMemory and a timeout';
const SEARCHES = ['connection reset', /outofmemory/i, 'timeout'];

/** Each resolves when its file has grown. */
const WATCHERS = {
  follower: (file) => followLines(file, { interval: INTERVAL_MS }).first(),
  stat(file) {
    const { size } = fs.statSync(file);
    return new Promise((resolve) => {
      const poll = () => fs.stat(file, (_, now) => (now.size > size ? resolve() : pause()));
      const pause = () => setTimeout(poll, INTERVAL_MS);
      pause();
    });
  },
};

const READERS = {
  follower: (file, matching) =>
    followLines(file, { start: 0, matching })
      .takeWhile((line) => line !== LAST_LINE, { inclusive: true })
      .count(),
  file: (file, matching) => fileLinesAsync(file, { matching }).count(),
};

async function idle(watch, folder) {
  const files = Array.from({ length: FILES }, (_, index) => path.join(folder, `${index}.log`));
  for (const file of files) fs.writeFileSync(file, 'an old line\n'.repeat(200));
  // They start at different times, so that neither kind gains by waking all at once.
  const watched = files.map((file, index) => sleep(index).then(() => watch(file)));
  await sleep(SETTLING_MS);
  const before = process.cpuUsage();
  await sleep(IDLE_MS);
  const { user, system } = process.cpuUsage(before);
  const megabytes = process.memoryUsage.rss() / 1e6;

  const waits = files.slice(0, 50).map(async (file, index) => {
    await sleep(21 * index);
    const written = performance.now();
    fs.appendFileSync(file, 'a new line\n');
    await watched[index];
    return performance.now() - written;
  });
  const longestWait = Math.max(...(await Promise.all(waits)));
  for (const file of files) fs.appendFileSync(file, 'the last line\n');
  await Promise.all(watched);
  return { cost: (user + system) / 10 / IDLE_MS, megabytes, longestWait };
}

async function catchUp(read, file, matching) {
  const times = [];
  let count;
  while (times.length < 5) {
    const before = performance.now();
    count = await read(file, matching);
    times.push(performance.now() - before);
  }
  return { cost: Math.min(...times), count };
}

/** The contenders take turns, so that a slow spell of the machine hits them all. */
function bestOf(contenders, task, ...args) {
  const best = [];
  for (let round = 0; round < ROUNDS; round++) {
    Object.keys(contenders).forEach((name, index) => {
      const result = inProcess(new URL(import.meta.url), [task, name, ...args]);
      if (round === 0 || result.cost < best[index].cost) best[index] = result;
    });
  }
  return best;
}

function idleTable(folder) {
  const [follower, stat] = bestOf(WATCHERS, 'idle', folder);
  const cells = ({ cost, megabytes, longestWait }) => [
    `${figure(cost)}%`,
    `${figure(megabytes)} MB`,
    `${figure(longestWait)} ms`,
  ];
  return {
    caption: `Watching ${FILES.toLocaleString('en')} quiet files every ${INTERVAL_MS} ms, on ${runtime}:`,
    rows: [
      ['watcher', 'share of a core', 'process memory', 'longest wait for a line'],
      ['`followLines`', ...cells(follower)],
      ['a bare loop of `fs.stat`', ...cells(stat)],
    ],
  };
}

function catchUpTable(folder) {
  const log = path.join(folder, 'varied.log');
  writeVariedLog(log, 100e6);
  fs.appendFileSync(log, `${LAST_LINE}\n`);
  const rows = SEARCHES.map((matching, index) => {
    const [follower, file] = bestOf(READERS, 'catch-up', log, String(index));
    assert.equal(follower.count, file.count, String(matching));
    return [`\`${matching}\``, figure(follower.cost), figure(file.cost)];
  });
  return {
    caption: 'Milliseconds to catch up on a log of 100 MB:',
    rows: [['`matching`', '`followLines`', '`fileLinesAsync`'], ...rows],
  };
}

const { positionals } = parseArgs({
  options: { write: { type: 'boolean' } },
  allowPositionals: true,
});
const [task, name, place, search] = positionals;

if (task === 'idle') {
  console.log(JSON.stringify(await idle(WATCHERS[name], place)));
} else if (task === 'catch-up') {
  console.log(JSON.stringify(await catchUp(READERS[name], place, SEARCHES[search])));
} else {
  const folder = fs.mkdtempSync(path.join(tmpdir(), 'deiter-bench-'));
  try {
    await report('follow', [idleTable(folder), catchUpTable(folder)]);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
