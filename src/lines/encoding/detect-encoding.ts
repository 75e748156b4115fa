import { CR, LF } from '../../sources/text/lines';
import type { DecoderClass } from './codec';

const BYTE_ORDER_MARKS = [
  { encoding: 'utf-32', mark: [0xff, 0xfe, 0, 0] },
  { encoding: 'utf-32', mark: [0, 0, 0xfe, 0xff] },
  { encoding: 'utf-8', mark: [0xef, 0xbb, 0xbf] },
  { encoding: 'utf-16le', mark: [0xff, 0xfe] },
  { encoding: 'utf-16be', mark: [0xfe, 0xff] },
];

export const LONGEST_MARK = 4;
export const LONGEST_SAMPLE = 16_384;

/** How many of a file's first bytes to look at, and how many more if those leave room for doubt. */
export const SAMPLE_SIZES = [64, 1024, LONGEST_SAMPLE];

/* eslint-disable no-control-regex -- control characters are what UTF-16 looks like in UTF-8 */
const UNLIKE_TEXT = /[\0-\x08\v\f\x0e-\x1a\x1c-\x1f\ufffd]/;
const LINE = /[^\r\n]{3,}[\r\n](?!\0)|[^\r\n]+/g;
/* eslint-enable no-control-regex */

export interface Detected {
  readonly encoding: string;
  readonly markLength: number;
  /** Whether more bytes might yet show that it is UTF-16. */
  readonly isInDoubt: boolean;
}

/** The encoding of the file `name`, which starts with `sample`. */
export function detectEncoding(
  name: string,
  sample: Uint8Array,
  requested: string | undefined,
  Decoder: DecoderClass,
): Detected {
  // UTF-32LE's mark is also UTF-16LE's followed by a NUL, so the user may overrule it.
  const found = marksOf(sample).find(({ encoding }) => !(encoding === 'utf-32' && requested));
  if (found?.encoding === 'utf-32') {
    throw new Error(
      `${name} is marked as UTF-32, an encoding that cannot be read. Convert it to UTF-8.`,
    );
  }
  if (found) return { encoding: found.encoding, markLength: found.mark.length, isInDoubt: false };
  if (requested) return { encoding: requested, markLength: 0, isInDoubt: false };

  const text = new Decoder('utf-8').decode(sample, { stream: true });
  const plainLines = countPlainLines(text);
  const suspected = isProse(text, sample) ? undefined : suspectUtf16(sample, plainLines);
  if (suspected) {
    throw new Error(
      `${name} looks like UTF-16 but has no byte-order mark. Pass { encoding: '${suspected}' } ` +
        "if it is, or { encoding: 'utf-8' } if it is not.",
    );
  }
  return {
    encoding: 'utf-8',
    markLength: 0,
    isInDoubt: plainLines === 0 || UNLIKE_TEXT.test(text),
  };
}

/** The byte-order marks that `sample` starts with. */
export function marksOf(sample: Uint8Array): typeof BYTE_ORDER_MARKS {
  return BYTE_ORDER_MARKS.filter(({ mark }) => mark.every((byte, index) => sample[index] === byte));
}

/** How many of the first bytes of `sample` are a byte-order mark, or the start of one. */
export function partialMarkLength(sample: Uint8Array): number {
  const lengths = BYTE_ORDER_MARKS.map(({ mark }) => {
    const mismatch = mark.findIndex((byte, index) => sample[index] !== byte);
    return mismatch < 0 ? mark.length : mismatch;
  });
  return Math.max(...lengths);
}

function countPlainLines(text: string): number {
  const lines = text.match(LINE) ?? [];
  return lines.filter((line) => /[\r\n]$/.test(line) && !UNLIKE_TEXT.test(line)).length;
}

/**
 * Whether this is ordinary text, but for a stray NUL beside an ending. Some UTF-16 is valid ASCII
 * too, but then every other byte is much the same.
 */
function isProse(text: string, sample: Uint8Array): boolean {
  if (UNLIKE_TEXT.test(text.replace(/\0?[\r\n]\0?/g, ''))) return false;
  const variety = (parity: number): number =>
    new Set(sample.filter((_, offset) => offset % 2 === parity)).size;
  return Math.min(variety(0), variety(1)) >= 10;
}

function suspectUtf16(sample: Uint8Array, plainLines: number): string | undefined {
  const byteOrders = [
    { encoding: 'utf-16le', high: 1 },
    { encoding: 'utf-16be', high: 0 },
  ];
  const byEndings = byteOrders.find(
    ({ high }) => countEndings(sample, high) >= Math.max(plainLines, 1),
  );
  if (byEndings) return byEndings.encoding;
  const start = sample.subarray(0, SAMPLE_SIZES[0]);
  return byteOrders.find(({ high }) => alternates(start, high))?.encoding;
}

/** Line endings that are whole UTF-16 units. One beside a run of NULs is what log rotation leaves. */
function countEndings(sample: Uint8Array, high: number): number {
  const towardsHighByte = high === 1 ? 2 : -2;
  let endings = 0;
  for (let unit = 0; unit + 1 < sample.length; unit += 2) {
    if (sample[unit + high] !== 0 || !isEnding(sample[unit + 1 - high])) continue;
    const neighbour = unit + towardsHighByte;
    const isCutOff = neighbour >= sample.length && SAMPLE_SIZES.includes(sample.length);
    const isInRun = sample[neighbour] === 0 && !sample[neighbour + 1];
    if (!isCutOff && !isInRun) endings++;
  }
  return endings;
}

/** Whether every other byte is a control code, as the high bytes of most alphabets are. */
function alternates(sample: Uint8Array, high: number): boolean {
  const firstEnding = sample.findIndex((byte, index) => index > 0 && isEnding(byte));
  const firstLine = firstEnding < 0 ? sample : sample.subarray(0, firstEnding);
  if (!firstLine.some((byte) => byte === 0 || isOnlyAHighByte(byte))) return false;
  const pairs = Math.floor(sample.length / 2);
  const hasNul = sample.includes(0);
  let letters = 0;
  for (let unit = 0; unit < pairs * 2; unit += 2) {
    const byte = sample[unit + high];
    const isLikeHighByte = isOnlyAHighByte(byte) || (hasNul && byte <= TAB);
    if (isLikeHighByte && sample[unit + 1 - high] !== 0) letters++;
  }
  return letters > pairs / 2 && (hasNul || letters >= 4);
}

const TAB = 0x09;

/** The control codes that plain text has no use for, even as separators. */
function isOnlyAHighByte(byte: number): boolean {
  return byte >= 0x04 && byte <= 0x1a && byte !== TAB && !isEnding(byte);
}

export function isEnding(byte: number): boolean {
  return byte === LF || byte === CR;
}
