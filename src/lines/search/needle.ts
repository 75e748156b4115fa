import type { Codec } from '../encoding/codec';
import type { Pattern } from './pattern';

/** Bytes that a line must hold in order to match. */
export interface Needle {
  /** If case is ignored, the letters are in lower case. */
  readonly bytes: Uint8Array;
  /** For each byte, the bits to set in a byte of the file before the two are compared. */
  readonly masks: Uint8Array;
}

/** A longer needle is hardly ever rarer, and takes longer to check. */
const LONGEST_NEEDLE = 256;

/** The bit that makes an ASCII letter lower case. */
export const LOWER_CASE = 0x20;

/** Half a surrogate pair, or U+FFFD, may match a line whose bytes do not hold it. */
const NOT_IN_UNICODE_BYTES = /[\ud800-\udfff\ufffd]/u;
const NOT_PRINTABLE_ASCII = /[^ -~]/;

/** With the flags `iu`, `k` and `s` also match the Kelvin sign and the long s. */
const NOT_FOLDED_WITHIN_ASCII = /[^ -~]|[ksKS]/;

/** The longest part of `text` whose bytes are known in the codec's encoding, if it has any. */
export function needleOf(text: string, { caseFolding }: Pattern, codec: Codec): Needle | undefined {
  const { encoding } = codec;
  const ignoresCase = caseFolding !== 'none';
  const unknown = {
    none: encoding.startsWith('utf-') ? NOT_IN_UNICODE_BYTES : NOT_PRINTABLE_ASCII,
    legacy: NOT_PRINTABLE_ASCII,
    unicode: NOT_FOLDED_WITHIN_ASCII,
  }[caseFolding];
  const longest = text.split(unknown).reduce((a, b) => (b.length > a.length ? b : a));
  const part = ignoresCase ? longest.toLowerCase() : longest;
  const encoded = Uint8Array.from(encode(part, encoding));
  // The user's own decoder may read these bytes in another way.
  if (part === '' || codec.decode(encoded) !== part) return undefined;
  const bytes = encoded.subarray(0, LONGEST_NEEDLE);
  const masks = bytes.map((byte) => (ignoresCase && isLowerCase(byte) ? LOWER_CASE : 0));
  return { bytes, masks };
}

export function occursAt({ bytes, masks }: Needle, block: Uint8Array, start: number): boolean {
  if (start + bytes.length > block.length) return false;
  for (let index = 0; index < bytes.length; index++) {
    if ((block[start + index] | masks[index]) !== bytes[index]) return false;
  }
  return true;
}

function isLowerCase(byte: number): boolean {
  return /[a-z]/.test(String.fromCharCode(byte));
}

/** With no `TextEncoder`, which jsdom lacks and which knows only UTF-8. */
function encode(text: string, encoding: string): number[] {
  if (encoding.startsWith('utf-16')) {
    return text.split('').flatMap((unit) => {
      const highFirst = [unit.charCodeAt(0) >> 8, unit.charCodeAt(0) & 0xff];
      return encoding === 'utf-16be' ? highFirst : highFirst.reverse();
    });
  }
  const escaped = encodeURIComponent(text).match(/%..|./g) ?? [];
  return escaped.map((byte) =>
    byte.length > 1 ? parseInt(byte.slice(1), 16) : byte.charCodeAt(0),
  );
}
