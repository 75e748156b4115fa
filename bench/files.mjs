import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { parseArgs } from 'node:util';
import { fileLines, fileLinesAsync } from 'deiter/node';
import reverseStream from 'fs-reverse';
import lastLines from 'read-last-lines';
import { upTo } from './support/data.mjs';
import { inProcess, liveBytes } from './support/measure.mjs';
import { figure, report, runtime } from './support/report.mjs';

const LINES_A_BLOCK = 10_000;

/** The peers wait for each read, so they are faster with reads longer than their default 64 KiB. */
const STREAM_READ_BYTES = 2 ** 20;

const timeOfLine = (n) => new Date(1.7e12 + n * 137).toISOString();
const timeOf = (line) => line.slice(0, 24);

/** The minute in the middle of a log of `length` lines. */
const minuteOf = (length) => ({ from: timeOfLine(length / 2), to: timeOfLine(length / 2 + 438) });
const isFatal = (line) => line.includes('FATAL');

/** Runs another program, whose output is thrown away and so not checked. Its time includes starting it. */
const command = (program) =>
  Object.assign((file) => assert.equal(spawnSync(program, [file], { stdio: 'ignore' }).status, 0), {
    program,
  });

const isInstalled = ({ program }) => !program || !spawnSync(program, ['--version']).error;

function byReadline(file, see) {
  const input = fs.createReadStream(file, { highWaterMark: STREAM_READ_BYTES });
  const lines = createInterface({ input, crlfDelay: Infinity });
  return once(
    lines.on('line', (line) => see(line, lines)),
    'close',
  ).finally(() => input.destroy());
}

/** Each reader calls `see` with every line of its task, unless it is a command. */
const TASKS = {
  'last 100 lines': {
    fileLines: (file, see) => fileLines(file).slice(-100).forEach(see),
    fileLinesAsync: (file, see) => fileLinesAsync(file).slice(-100).forEach(see),
    'read-last-lines': async (file, see) =>
      (await lastLines.read(file, 100)).trimEnd().split('\n').forEach(see),
  },
  'one minute in the middle': {
    fileLines: (file, see, length) =>
      fileLines(file, { sortedBy: timeOf, ...minuteOf(length) }).forEach(see),
    readline(file, see, length) {
      const { from, to } = minuteOf(length);
      return byReadline(file, (line, lines) => {
        const time = timeOf(line);
        if (time >= to) lines.close();
        else if (time >= from) see(line);
      });
    },
  },
  'every line, backwards': {
    fileLines: (file, see) => fileLines(file).reverse().forEach(see),
    'with `offsets`': (file, see) =>
      fileLines(file, { offsets: true })
        .reverse()
        .forEach(({ text }) => see(text)),
    fileLinesAsync: (file, see) => fileLinesAsync(file).reverse().forEach(see),
    'fs-reverse': (file, see) =>
      once(
        reverseStream(file, { bufferSize: STREAM_READ_BYTES }).on(
          'data',
          (line) => line && see(line),
        ),
        'end',
      ),
    tac: command('tac'),
  },
  'every line, forwards': {
    fileLines: (file, see) => fileLines(file).forEach(see),
    fileLinesAsync: (file, see) => fileLinesAsync(file).forEach(see),
    readline: byReadline,
  },
  'keep one line in 500': {
    fileLines: (file, see) => fileLines(file).filter(isFatal).toArray().forEach(see),
    async readline(file, see) {
      const kept = [];
      await byReadline(file, (line) => isFatal(line) && kept.push(line));
      kept.forEach(see);
    },
  },
};

function writeLog(file, length) {
  const levels = ['INFO', 'INFO', 'DEBUG', 'WARN', 'INFO', 'ERROR'];
  const line = (n) =>
    `${timeOfLine(n)} ${n % 500 ? levels[n % 6] : 'FATAL'} request=${n % LINES_A_BLOCK} path=/api/items/${n % 977} ${'x'.repeat(n % 70)}\n`;
  for (let first = 0; first < length; first += LINES_A_BLOCK) {
    fs.appendFileSync(
      file,
      upTo(LINES_A_BLOCK)
        .map((n) => line(first + n))
        .join(''),
    );
  }
}

async function measure(read, file, length) {
  const times = [];
  let checksum;
  for (const started = performance.now(); times.length < 3 || performance.now() - started < 1500;) {
    let sum = 0;
    const before = performance.now();
    await read(file, (line) => void (sum = (sum * 31 + line.length) | 0), length);
    times.push(performance.now() - before);
    checksum = sum;
  }
  const baseline = liveBytes();
  let [lines, bytes] = [0, 0];
  const sample = () => {
    if (lines++ % 200_000 === 50) bytes = Math.max(bytes, liveBytes() - baseline);
  };
  await read(file, sample, length);
  return { time: Math.min(...times), bytes, checksum, lines };
}

function rowsOf(task, logs) {
  const checksums = [];
  const readers = Object.keys(TASKS[task]).filter((reader) => isInstalled(TASKS[task][reader]));
  return readers.map((reader, row) => [
    row === 0 ? task : '',
    reader,
    ...logs.map(({ file, length }, column) => {
      const { time, bytes, checksum, lines } = inProcess(new URL(import.meta.url), [
        task,
        reader,
        file,
        length,
      ]);
      if (TASKS[task][reader].program) return `${figure(time)} ms`;
      assert.ok(lines > 0, `${reader} saw no lines: ${task}`);
      assert.equal(checksum, (checksums[column] ??= checksum), `${reader}: ${task}`);
      return `${figure(time)} ms, ${(bytes / 1e6).toFixed(1)} MB`;
    }),
  ]);
}

const { values: options, positionals } = parseArgs({
  options: { only: { type: 'string', default: '' }, write: { type: 'boolean' } },
  allowPositionals: true,
});

if (positionals.length > 0) {
  const [task, reader, file, length] = positionals;
  console.log(JSON.stringify(await measure(TASKS[task][reader], file, Number(length))));
} else {
  const folder = fs.mkdtempSync(path.join(tmpdir(), 'deiter-bench-'));
  try {
    const logs = [7e5, 7e6].map((length) => ({ file: path.join(folder, `${length}.log`), length }));
    for (const { file, length } of logs) writeLog(file, length);
    const tasks = Object.keys(TASKS).filter((task) => new RegExp(options.only).test(task));
    const sizes = logs.map(({ file }) => `${figure(fs.statSync(file).size / 1e6, 2)} MB log`);
    await report('files', [
      {
        caption: `Time for the task, and the most memory held, on ${runtime}:`,
        rows: [['task', 'reader', ...sizes], ...tasks.flatMap((task) => rowsOf(task, logs))],
      },
    ]);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
