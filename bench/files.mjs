import assert from 'node:assert/strict';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { once } from 'node:events';
import { fileLines, fileLinesAsync } from 'deiter/node';
import reverseStream from 'fs-reverse';
import lastLines from 'read-last-lines';
import { upTo } from './support/data.mjs';
import { inProcess, liveBytes, median } from './support/measure.mjs';
import { figure, report } from './support/report.mjs';

/** Each reader calls `see` with every line of its task. */
const TASKS = {
  'last 100 lines': {
    fileLines: (file, see) => fileLines(file).slice(-100).forEach(see),
    fileLinesAsync: (file, see) => fileLinesAsync(file).slice(-100).forEach(see),
    'read-last-lines': async (file, see) =>
      (await lastLines.read(file, 100)).trimEnd().split('\n').forEach(see),
  },
  'every line, backwards': {
    fileLines: (file, see) => fileLines(file).reverse().forEach(see),
    fileLinesAsync: (file, see) => fileLinesAsync(file).reverse().forEach(see),
    'fs-reverse': (file, see) =>
      once(
        reverseStream(file).on('data', (line) => line && see(line)),
        'end',
      ),
  },
  'every line, forwards': {
    fileLines: (file, see) => fileLines(file).forEach(see),
    fileLinesAsync: (file, see) => fileLinesAsync(file).forEach(see),
    readline(file, see) {
      const input = fs.createReadStream(file);
      return once(createInterface({ input, crlfDelay: Infinity }).on('line', see), 'close');
    },
  },
};

function writeLog(file, blocks) {
  const levels = ['INFO', 'INFO', 'DEBUG', 'WARN', 'INFO', 'ERROR'];
  const line = (n) =>
    `${new Date(1.7e12 + n * 137).toISOString()} ${levels[n % 6]} request=${n} path=/api/items/${n % 977} ${'x'.repeat(n % 70)}\n`;
  const block = upTo(10_000).map(line).join('');
  for (let written = 0; written < blocks; written++) fs.appendFileSync(file, block);
}

async function measure(read, file) {
  const times = [];
  let checksum;
  for (const started = performance.now(); times.length < 3 || performance.now() - started < 1500;) {
    let sum = 0;
    const before = performance.now();
    await read(file, (line) => void (sum = (sum * 31 + line.length) | 0));
    times.push(performance.now() - before);
    checksum = sum;
  }
  const baseline = liveBytes();
  let [lines, bytes] = [0, 0];
  await read(file, () => {
    if (lines++ % 200_000 === 50) bytes = Math.max(bytes, liveBytes() - baseline);
  });
  return { time: median(times), bytes, checksum };
}

const [task, reader, given] = process.argv.slice(2);
if (task in TASKS) {
  console.log(JSON.stringify(await measure(TASKS[task][reader], given)));
} else {
  const folder = fs.mkdtempSync(path.join(tmpdir(), 'deiter-bench-'));
  try {
    const files = [70, 700].map((blocks) => {
      writeLog(path.join(folder, `${blocks}.log`), blocks);
      return path.join(folder, `${blocks}.log`);
    });
    const rows = Object.entries(TASKS).flatMap(([name, readers]) => {
      const checksums = [];
      return Object.keys(readers).map((each) => [
        name,
        each,
        ...files.map((file, column) => {
          const { time, bytes, checksum } = inProcess(new URL(import.meta.url), [name, each, file]);
          assert.equal(checksum, (checksums[column] ??= checksum), `${each}: ${name}`);
          return `${figure(time)} ms, ${(bytes / 1e6).toFixed(1)} MB`;
        }),
      ]);
    });
    const sizes = files.map((file) => `${figure(fs.statSync(file).size / 1e6)} MB log`);
    await report('files', [
      {
        caption: 'Time for the task, and the most memory held:',
        rows: [['task', 'reader', ...sizes], ...rows],
      },
    ]);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
