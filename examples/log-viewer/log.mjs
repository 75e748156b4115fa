// Reads the entries of a log. In an application of your own, import from 'deiter/no-eval'.
import { blobLines, configure, fromAsync } from '../../dist/esm/index.mjs';
import { entryRule } from './entries.mjs';
import { glanceAt } from './glance.mjs';
import { middleOf, timeOf } from './times.mjs';

// A file that is one endless stack trace gets an error before it fills the tab's memory.
configure({ bufferLimit: 100_000 });

/** The entries that hold `filter`, up to the second `time`, newest first. Each is its lines. */
export function entriesOf(blob, { filter, time, signal }) {
  const linesOf = (options) => blobLines(blob, { onInvalid: 'replace', signal, ...options });

  async function* entries() {
    const sample = await glanceAt(blob);
    const continuesEntry = entryRule(sample);
    const window = time === undefined ? {} : windowUpTo(time, sample, blob);
    if (filter === '') {
      yield* linesOf(window).chunkBy(continuesEntry).reverse();
      return;
    }
    // `matching` makes no strings of the other lines, so the rest of each entry is read afterwards.
    const matching = new RegExp(filter.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'i');
    let oldestShown = Infinity;
    for await (const match of linesOf({ ...window, matching, offsets: true }).reverse()) {
      if (match.start >= oldestShown) continue;
      const lines = await entryAround(match, linesOf, continuesEntry);
      oldestShown = lines[0].start;
      yield lines.map(({ text }) => text);
    }
  }
  return fromAsync(entries(), { signal });
}

async function entryAround(line, linesOf, continuesEntry) {
  const entriesIn = (range) =>
    linesOf({ ...range, offsets: true, blockSize: 4096 }).chunkBy((previous, next) =>
      continuesEntry(previous.text, next.text),
    );
  const upToLine = await entriesIn({ end: line.end }).last();
  const fromLine = await entriesIn({ start: line.start }).first();
  return [...upToLine, ...fromLine.slice(1)];
}

function windowUpTo(time, sample, { name }) {
  const dated = sample.filter((line) => timeOf(line, time) !== undefined);
  if (dated.length === 0) {
    throw new Error(`No times were found in ${name}. Press Newest to see its entries.`);
  }
  const middle = middleOf(dated[0], dated.at(-1), time);
  return { sortedBy: (line) => timeOf(line, middle), to: time + 1000 };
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
