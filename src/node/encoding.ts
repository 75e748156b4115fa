import { requireString } from '../core/arguments';
import { outOfRange } from '../core/errors';
import { CR, LF } from '../sources/text/lines';

/** How many of a file's first bytes decide its encoding. */
export const SAMPLE_BYTES = 64;

const BYTE_ORDER_MARKS = [
  { encoding: 'utf-32', mark: [0xff, 0xfe, 0, 0] },
  { encoding: 'utf-32', mark: [0, 0, 0xfe, 0xff] },
  { encoding: 'utf-8', mark: [0xef, 0xbb, 0xbf] },
  { encoding: 'utf-16le', mark: [0xff, 0xfe] },
  { encoding: 'utf-16be', mark: [0xfe, 0xff] },
];

export function canonicalEncoding(caller: string, label: unknown): string {
  const name = requireString(caller, label);
  let encoding: string;
  try {
    // Node's own name for UTF-16LE is the one common label that WHATWG lacks.
    ({ encoding } = new TextDecoder(name === 'utf16le' ? 'utf-16le' : name));
  } catch {
    const wanted = "a WHATWG label that this runtime knows, such as 'utf-8' or 'windows-1252'";
    throw outOfRange(caller, wanted, label);
  }
  if (encoding !== 'iso-2022-jp') return encoding;
  throw new RangeError(
    `${caller} cannot use ISO-2022-JP: what its bytes mean depends on earlier ones, so it cannot ` +
      'be read from the back. Convert the file to UTF-8 first.',
  );
}

/** The encoding of the file `name`, and the length of its byte-order mark. */
export function detectEncoding(
  name: string,
  sample: Uint8Array,
  requested: string | undefined,
): { encoding: string; markLength: number } {
  // UTF-32LE's mark is also UTF-16LE's followed by a NUL, so the user may overrule it.
  const found = BYTE_ORDER_MARKS.find(
    ({ encoding, mark }) =>
      mark.every((byte, index) => sample[index] === byte) && !(encoding === 'utf-32' && requested),
  );
  if (found?.encoding === 'utf-32') {
    throw new Error(
      `${name} is marked as UTF-32, an encoding that cannot be read. Convert it to UTF-8.`,
    );
  }
  if (found) return { encoding: found.encoding, markLength: found.mark.length };

  const suspected = requested === undefined && suspectUtf16(sample);
  if (!suspected) return { encoding: requested ?? 'utf-8', markLength: 0 };
  throw new Error(
    `${name} looks like UTF-16 but has no byte-order mark. Pass { encoding: '${suspected}' } ` +
      "if it is, or { encoding: 'utf-8' } if it is not.",
  );
}

/** Whether the first line already rules out UTF-16, so that a pipe need not wait for more. */
export function startsWithPlainLine(sample: Uint8Array): boolean {
  const ending = sample.findIndex((byte, index) => index > 0 && (byte === LF || byte === CR));
  return ending > 0 && !sample.subarray(0, ending).some(isLikeHighByte);
}

/** The high byte of Latin, Greek, Cyrillic, Hebrew and Arabic letters is a control code. */
function isLikeHighByte(byte: number): boolean {
  return byte <= 0x06;
}

function suspectUtf16(sample: Uint8Array): string | undefined {
  if (startsWithPlainLine(sample) || !sample.includes(0)) return undefined;
  const pairs = Math.floor(sample.length / 2);
  const alternates = (high: 0 | 1): boolean => {
    let letters = 0;
    for (let offset = 0; offset < pairs * 2; offset += 2) {
      if (isLikeHighByte(sample[offset + high]) && sample[offset + 1 - high] !== 0) letters++;
    }
    return letters > pairs / 2;
  };
  if (alternates(1)) return 'utf-16le';
  return alternates(0) ? 'utf-16be' : undefined;
}
