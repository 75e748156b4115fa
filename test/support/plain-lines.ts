import { TextDecoder as ExactDecoder } from './exact-decoder';

// What the options mean, worked out on a whole file with none of the library's code.

const MARKS = { 'utf-8': 'efbbbf', 'utf-16le': 'fffe', 'utf-16be': 'feff' };

function decoded(bytes, encoding, onInvalid) {
  try {
    const fatal = onInvalid !== 'replace';
    return new ExactDecoder(encoding, { fatal, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

function everyLine(bytes, { encoding: requested = 'utf-8', newline, onInvalid }) {
  const marked = Object.keys(MARKS).find((name) => bytes.toString('hex').startsWith(MARKS[name]));
  const encoding = marked ?? requested;
  const width = encoding.startsWith('utf-16') ? 2 : 1;
  const unitAt = (at) => {
    if (at + width > bytes.length) return undefined;
    return bytes[encoding === 'utf-16be' ? 'readUIntBE' : 'readUIntLE'](at, width);
  };
  const endingAt = (at) => {
    if (unitAt(at) === 13 && unitAt(at + width) === 10) return 2 * width;
    return unitAt(at) === 10 || (unitAt(at) === 13 && newline !== 'lf') ? width : 0;
  };
  const lines = [];
  for (let start = marked ? MARKS[marked].length / 2 : 0; start < bytes.length;) {
    let stop = start;
    while (stop < bytes.length && endingAt(stop) === 0) stop += width;
    stop = Math.min(stop, bytes.length);
    const end = stop + endingAt(stop);
    const text = decoded(bytes.subarray(start, stop), encoding, onInvalid);
    lines.push({ text, start, end, length: stop - start, isFinished: end > stop });
    start = end;
  }
  return lines;
}

const matches = (text, matching) =>
  typeof matching === 'string' ? text.includes(matching) : text.search(matching) >= 0;

/** The lines that `options` keep. `text` is `undefined` for one that is not valid. */
export function plainLines(bytes, options = {}) {
  const { start = 0, end = Infinity, unfinished, sortedBy, from, to, matching } = options;
  let key;
  return everyLine(bytes, options).filter((line) => {
    if (unfinished === 'skip' && !line.isFinished) return false;
    const own = sortedBy?.(line.text);
    if (own !== undefined && !Number.isNaN(own.valueOf())) key = own;
    if (from !== undefined && (key === undefined || key < from)) return false;
    if (to !== undefined && key !== undefined && key >= to) return false;
    if (matching !== undefined && !matches(line.text, matching)) return false;
    return start <= line.start && line.start < end;
  });
}
