// All of the page's reading. In an application of your own, import from 'deiter/no-eval'.
import { blobLines, configure } from '../../dist/no-eval/index.mjs';

// A file that is one endless stack trace gets an error before it fills the tab's memory.
configure({ bufferLimit: 100_000 });

const TIMESTAMP = /^\[?(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)/;
const CONTINUATION = /^(\s|Caused by:)/;

/** The time as it is written, to the second. A line with none has no key. */
function timeOf(line) {
  const [, day, clock] = TIMESTAMP.exec(line) ?? [];
  return day && Date.parse(`${day}T${clock}Z`);
}

/** The entries that hold `filter`, up to the second `time`, newest first. Each is its lines. */
export function entriesOf(blob, { filter, time, signal }) {
  const wanted = new RegExp(filter.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'i');
  const to = time === undefined ? undefined : time + 1000;
  return blobLines(blob, { sortedBy: timeOf, to, signal, onInvalid: 'replace', blockSize: 2 ** 18 })
    .chunkBy((_, line) => CONTINUATION.test(line))
    .filter((lines) => lines.some((line) => wanted.test(line)))
    .reverse();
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
