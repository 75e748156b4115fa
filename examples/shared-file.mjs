// Counts the lines of a file that contain some text, with a share of the file for each thread.
import { once } from 'node:events';
import { statSync } from 'node:fs';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { from, range } from 'deiter';
import { fileLines } from 'deiter/node';

if (isMainThread) {
  const [file, text, threads = '4'] = process.argv.slice(2);
  if (text === undefined || !/^[1-9]\d*$/.test(threads)) {
    console.error('Usage: node examples/shared-file.mjs FILE TEXT [THREADS]');
    process.exit(2);
  }

  // A line belongs to the share that holds its first byte, so the cuts may fall anywhere.
  const { size } = statSync(file);
  const cuts = range(0, Number(threads), { inclusive: true }).map((n) => (n * size) / threads);
  const answers = cuts.windows(2).map(async ([start, end]) => {
    const worker = new Worker(new URL(import.meta.url), { workerData: { file, text, start, end } });
    const [counts] = await once(worker, 'message');
    return counts;
  });

  const shares = await Promise.all(answers);
  const total = (name) =>
    from(shares)
      .map((counts) => counts[name])
      .sum();
  console.log(`${total('matches')} of ${total('lines')} lines match`);
} else {
  const { file, text, start, end } = workerData;
  const counts = { lines: 0, matches: 0 };
  for (const line of fileLines(file, { start, end })) {
    counts.lines++;
    if (line.includes(text)) counts.matches++;
  }
  parentPort.postMessage(counts);
}
