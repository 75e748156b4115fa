// Counts the matching lines of a log: node bench/search.mjs [--log FILE] [--only TASK] [--write]
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { configure } from 'deiter';
import { fileLines, fileLinesAsync } from 'deiter/node';
import { inProcess } from './support/measure.mjs';
import { figure, report, runtime } from './support/report.mjs';
import { writeVariedLog } from './support/varied-log.mjs';

const ROUNDS = 3;

const SEARCHES = {
  'a rare text': 'connection reset',
  'a word in any case': /outofmemory/i,
  'an anchored pattern': /^2015-10-18 18:0.*FATAL/,
  'three alternatives': /deadlock|segfault|heap space/,
  'a pattern with a class': /status: 404\s+len/,
  'a common word': 'timeout',
  'no required text': /[A-Z]{5}\s\W[a-z]{4}\W/,
  'Cyrillic in any case': /ОШИБКА/i,
};

function ripgrep(matching, file, mode) {
  const pattern = typeof matching === 'string' ? ['-F', matching] : [matching.source];
  const flags = [
    '--no-config',
    '--count',
    '--include-zero',
    mode,
    matching.ignoreCase ? '-i' : '-s',
  ];
  return Number(spawnSync('rg', [...flags, ...pattern, file], { encoding: 'utf8' }).stdout);
}

const COUNTERS = {
  matching: (matching, file) => fileLines(file, { matching }).count(),
  async: (matching, file) => fileLinesAsync(file, { matching }).count(),
  plain(matching, file) {
    configure({ codegen: false });
    return fileLines(file, { matching }).count();
  },
  filter: (matching, file) =>
    fileLines(file)
      .filter((line) =>
        typeof matching === 'string' ? line.includes(matching) : matching.test(line),
      )
      .count(),
  mapped: (matching, file) => ripgrep(matching, file, '--mmap'),
  unmapped: (matching, file) => ripgrep(matching, file, '--no-mmap'),
};

async function measure(counter, matching, file) {
  const times = [];
  let count;
  for (const started = performance.now(); times.length < 4 && performance.now() - started < 700;) {
    const before = performance.now();
    count = await counter(matching, file);
    times.push(performance.now() - before);
  }
  return { time: Math.min(...times), count };
}

/** The counters take turns, so that a slow spell of the machine hits them all. */
function compare(search, file) {
  const best = {};
  let lines;
  for (let round = 0; round < ROUNDS; round++) {
    for (const counter of Object.keys(COUNTERS)) {
      const { time, count } = inProcess(new URL(import.meta.url), [search, counter, file]);
      assert.equal(count, (lines ??= count), `${counter}: ${search}`);
      best[counter] = Math.min(best[counter] ?? Infinity, time);
    }
  }
  return { ...best, search, lines, ripgrep: Math.min(best.mapped, best.unmapped) };
}

async function compareAll(file, only) {
  const [version] = execFileSync('rg', ['--version'], { encoding: 'utf8' }).match(/[\d.]+/);
  const size = `${figure(fs.statSync(file).size / 1e6, 2)} MB`;
  const searches = Object.keys(SEARCHES).filter((search) => new RegExp(only).test(search));
  const results = searches.map((search) => compare(search, file));
  const rows = results.map((result) => [
    `\`${String(SEARCHES[result.search]).replaceAll('|', '\\|')}\``,
    result.lines.toLocaleString('en'),
    ...['matching', 'async', 'plain', 'filter', 'ripgrep'].map((name) => figure(result[name])),
  ]);
  await report('search', [
    {
      caption: `Milliseconds to count the matching lines of a ${size} log, on ${runtime}:`,
      rows: [
        [
          '`matching`',
          'lines',
          'sync',
          'async',
          '`codegen: false`',
          '`filter`',
          `ripgrep ${version}`,
        ],
        ...rows,
      ],
    },
  ]);
}

const { values: options, positionals } = parseArgs({
  options: {
    log: { type: 'string' },
    only: { type: 'string', default: '' },
    write: { type: 'boolean' },
  },
  allowPositionals: true,
});

if (positionals.length > 0) {
  const [search, counter, file] = positionals;
  console.log(JSON.stringify(await measure(COUNTERS[counter], SEARCHES[search], file)));
} else if (options.log) {
  await compareAll(options.log, options.only);
} else {
  const folder = fs.mkdtempSync(path.join(tmpdir(), 'deiter-bench-'));
  try {
    const file = path.join(folder, 'varied.log');
    writeVariedLog(file, 420e6);
    await compareAll(file, options.only);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
