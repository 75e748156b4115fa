// Counts the lines of a file that contain some text, with a share of the file for each thread.
import { once } from 'node:events';
import { fstatSync, openSync, statSync } from 'node:fs';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { from, range } from 'deiter';
import { fileLines } from 'deiter/node';

function countShare({ descriptor, text, start, end }) {
  const counts = { lines: 0, matches: 0 };
  for (const line of fileLines(descriptor, { start, end, onInvalid: 'replace' })) {
    counts.lines++;
    if (line.includes(text)) counts.matches++;
  }
  return counts;
}

async function countInThreads(file, text, threads) {
  if (!statSync(file).isFile()) {
    throw new Error(
      `${file} is not a regular file, so it cannot be shared. Save it to a file first.`,
    );
  }
  // With one descriptor, every thread reads the same file even if it is rotated meanwhile.
  const descriptor = openSync(file);
  const { size } = fstatSync(descriptor);
  // A line belongs to the share that holds its first byte, so the cuts may fall anywhere.
  // The last share has no end, because the offsets of a gzip file go beyond its size.
  const cuts = [...range(0, threads).map((n) => (n * size) / threads), Infinity];
  const answers = from(cuts)
    .windows(2)
    .map(async ([start, end]) => {
      const worker = new Worker(new URL(import.meta.url), {
        workerData: { descriptor, text, start, end },
      });
      const [counts] = await once(worker, 'message');
      return counts;
    });
  return Promise.all(answers);
}

if (isMainThread) {
  const [file, text, threads = '4'] = process.argv.slice(2);
  if (text === undefined || !/^[1-9]\d*$/.test(threads)) {
    console.error('Usage: node examples/shared-file.mjs FILE TEXT [THREADS]');
    process.exit(2);
  }
  try {
    const shares = await countInThreads(file, text, Number(threads));
    const total = (name) => from(shares).sum((counts) => counts[name]);
    console.log(`${total('matches')} of ${total('lines')} lines match`);
  } catch (error) {
    console.error(error.message);
    process.exit(1);
  }
} else {
  parentPort.postMessage(countShare(workerData));
}
