import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { from, graphemes, range, rangeFrom } from 'deiter';
import { fileLines } from 'deiter/node';
import { sampleLog } from './log-viewer/sample.mjs';

const codeOf = (example) => String(example).replace(/^\(\) =>\s*|\s*\n\s*(?=\.)/g, '');

function show(title, example) {
  console.log(`\n${title}\n  ${codeOf(example)}`);
  try {
    console.log('  →', example());
  } catch (error) {
    console.log(`  → ${error}`);
  }
}

function timed(title, job) {
  const started = performance.now();
  const result = job();
  const milliseconds = (performance.now() - started).toFixed(1);
  console.log(`\n${title}, in ${milliseconds} ms:\n  ${codeOf(job)}`);
  return result;
}

show('Reversing copies nothing:', () => range(0, 10).reverse().take(3).toArray());
show('The back works through a chain:', () =>
  from([1, 2, 3, 4])
    .map((x) => x * 10)
    .nextLast(),
);
show('Skipping is O(1):', () => [...range(0, 1e15).slice(-2)]);
show('Text has two ends:', () => graphemes('Hello👋🏽').dropLast(1).join(''));
show('What cannot work does not compile, and says why if it runs:', () => rangeFrom(0).takeLast(3));

const folder = fs.mkdtempSync(path.join(tmpdir(), 'deiter-tour-'));
const log = path.join(folder, 'shop.log');

const isError = ([first]) => first.includes(' ERROR ');
const timeOf = (line) => /^\d{4}-\S+/.exec(line)?.[0];
const isTrace = (_, line) => timeOf(line) === undefined;
const minute = { sortedBy: timeOf, from: '2026-01-05T10:00', to: '2026-01-05T10:01' };
const print = (lines) => console.log(lines.map((line) => `    ${line}`).join('\n'));

try {
  console.log('\nNow a real job. Writing a log of 100 MB…');
  for (const block of sampleLog(100e6)) fs.appendFileSync(log, block);

  const errors = timed('Its last two errors, with their stack traces', () =>
    fileLines(log).chunkBy(isTrace).filter(isError).slice(-2).toArray(),
  );
  print(errors.flat());

  const lines = timed('The minute from 10:00, by bisection', () =>
    fileLines(log, minute).toArray(),
  );
  print([lines[0], `… ${lines.length - 2} more lines …`, lines.at(-1)]);
} finally {
  fs.rmSync(folder, { recursive: true });
}
console.log('\nFor the same in a browser, run npm run viewer.');
