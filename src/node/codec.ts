/** What windows-1252 has at 0x80 to 0x9F, where Node 20's decoder gives control characters. */
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** One encoding. In all that we accept, a code unit of LF or CR is never part of a character. */
export class Codec {
  readonly unitBytes: 1 | 2;
  private readonly strict: InstanceType<typeof TextDecoder>;

  constructor(readonly encoding: string) {
    this.unitBytes = encoding.startsWith('utf-16') ? 2 : 1;
    this.strict = this.decoder(true);
  }

  /** The code unit at `offset`, or `undefined` if `bytes` stops before it does. */
  unitAt(bytes: Uint8Array, offset: number): number | undefined {
    if (offset + this.unitBytes > bytes.length) return undefined;
    if (this.unitBytes === 1) return bytes[offset];
    const [first, second] = [bytes[offset], bytes[offset + 1]];
    return this.encoding === 'utf-16le' ? first | (second << 8) : (first << 8) | second;
  }

  /** `undefined` if the bytes are not valid. */
  decode(bytes: Uint8Array): string | undefined {
    if (this.encoding === 'windows-1252') return decodeWindows1252(bytes);
    return attempt(() => this.strict.decode(bytes));
  }

  decodeReplacing(bytes: Uint8Array): string {
    return this.decoder(false).decode(bytes);
  }

  /** Where the first invalid sequence starts. Decoders do not say, so this bisects. */
  findInvalid(bytes: Uint8Array): number {
    let [good, bad] = [0, bytes.length];
    while (bad - good > 1) {
      const middle = Math.floor((good + bad) / 2);
      const prefix = bytes.subarray(0, middle);
      const mayGoOn = attempt(() => this.decoder(true).decode(prefix, { stream: true }));
      if (mayGoOn === undefined) bad = middle;
      else good = middle;
    }
    while (this.decode(bytes.subarray(0, good)) === undefined) good--;
    return good;
  }

  private decoder(fatal: boolean): InstanceType<typeof TextDecoder> {
    // The file's own mark is gone by now, so a U+FEFF at the start of a block is text.
    return new TextDecoder(this.encoding, { fatal, ignoreBOM: true });
  }
}

function decodeWindows1252(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252_HIGH[character.charCodeAt(0) - 0x80]);
}

function attempt(decode: () => string): string | undefined {
  try {
    return decode();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_ENCODING_INVALID_ENCODED_DATA')
      return undefined;
    throw error;
  }
}
