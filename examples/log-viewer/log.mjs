// All of the page's reading. In an application of your own, import from 'deiter/no-eval'.
import { blobLines, configure, fromAsync } from '../../dist/esm/index.mjs';
import { timeOf } from './times.mjs';

// A file that is one endless stack trace gets an error before it fills the tab's memory.
configure({ bufferLimit: 100_000 });

const SAMPLE_BYTES = 16_384;

const continuesEntry = (line) => /^(\s|Caused by:)/.test(line);

/** The entries that hold `filter`, up to the second `time`, newest first. Each is its lines. */
export function entriesOf(blob, { filter, time, signal }) {
  const linesOf = (options) => blobLines(blob, { onInvalid: 'replace', signal, ...options });
  const sortedBy = (line) => (continuesEntry(line) ? undefined : timeOf(line, time));
  const window = time === undefined ? {} : { sortedBy, to: time + 1000 };

  async function* entries() {
    await requireText(blob);
    if (time !== undefined) await requireTimes(blob, linesOf, sortedBy);
    if (filter === '') {
      yield* linesOf(window)
        .chunkBy((_, line) => continuesEntry(line))
        .reverse();
      return;
    }
    // `matching` makes no strings of the other lines, so the rest of each entry is read afterwards.
    const matching = new RegExp(filter.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'i');
    let oldestShown = Infinity;
    for await (const match of linesOf({ ...window, matching, offsets: true }).reverse()) {
      if (match.start >= oldestShown) continue;
      const lines = await entryAround(match, linesOf);
      oldestShown = lines[0].start;
      yield lines.map(({ text }) => text);
    }
  }
  return fromAsync(entries(), { signal });
}

async function entryAround(line, linesOf) {
  const nearby = (range) => linesOf({ ...range, offsets: true, blockSize: 4096 });
  const continues = ({ text }) => continuesEntry(text);
  const above = continues(line)
    ? await nearby({ end: line.start }).takeLastWhile(continues, { inclusive: true }).toArray()
    : [];
  const below = await nearby({ start: line.end }).takeWhile(continues).toArray();
  return [...above, line, ...below];
}

/** The start, the middle and the end of a file. */
function sampledRanges({ size }) {
  const starts = [0, Math.floor(size / 2), Math.max(size - SAMPLE_BYTES, 0)];
  return starts.map((start) => ({ start, end: Math.min(start + SAMPLE_BYTES, size) }));
}

async function requireText(blob) {
  const read = async ({ start, end }) => new Uint8Array(await blob.slice(start, end).arrayBuffer());
  const samples = await Promise.all(sampledRanges(blob).map(read));
  const [first, second] = samples[0];
  const isUtf16 = (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff);
  const hasMany = (test) => (sample) => sample.filter(test).length > sample.length / 25;
  // Bell to carriage return, and escape, occur in text.
  const isControl = (byte) => byte > 0 && byte < 32 && (byte < 7 || byte > 13) && byte !== 27;
  // A crash or a rotation can leave NULs in one part of a log, but not in all of it.
  const isBinary = samples.some(hasMany(isControl)) || samples.every(hasMany((byte) => byte === 0));
  if (isBinary && !isUtf16) {
    throw new Error(`${blob.name} is not a text file. If it is compressed, unpack it first.`);
  }
}

async function requireTimes(blob, linesOf, timeOfLine) {
  for (const range of sampledRanges(blob)) {
    if (await linesOf(range).some((line) => timeOfLine(line) !== undefined)) return;
  }
  throw new Error(`No times were found in ${blob.name}. Press Newest to see its entries.`);
}

/** Stands in for `file`, and tells `onRead` of each read. */
export function watched(file, onRead) {
  return {
    name: file.name,
    size: file.size,
    slice(start, end) {
      onRead(start, end);
      return file.slice(start, end);
    },
  };
}
