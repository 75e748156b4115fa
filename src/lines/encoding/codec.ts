import { type Quirk, QUIRKS, repairer, splitAtUnknown } from './quirks';

/** `TextDecoder`, spelled so that it needs neither Node's types nor the DOM's. */
export type DecoderClass = new (
  label: string,
  options?: { fatal?: boolean; ignoreBOM?: boolean },
) => Decoder;

interface Decoder {
  readonly encoding?: string;
  decode(bytes: Uint8Array, options?: { stream?: boolean }): string;
}

/** The most code units that V8 allows in a string. */
export const MAX_STRING_LENGTH = 536_870_888;

/** Turns bytes of one encoding into text as the WHATWG standard does, or says that it cannot. */
export class Codec {
  private readonly strict: Decoder;
  private readonly quirk: Quirk | undefined;
  private readonly repair: (text: string) => string;
  private repertoire: ReadonlySet<string> | undefined = undefined;

  constructor(
    readonly encoding: string,
    private readonly Decoder: DecoderClass,
  ) {
    this.strict = this.decoder(true);
    const quirk = QUIRKS[encoding];
    this.quirk = quirk && this.shows(quirk) ? quirk : undefined;
    this.repair = this.quirk?.swaps ? repairer(this.quirk.swaps) : (text) => text;
  }

  /** `undefined` if the bytes are not valid, or too many for a string. */
  decode(bytes: Uint8Array): string | undefined {
    return this.attempt(this.strict, bytes, false);
  }

  decodeReplacing(bytes: Uint8Array): string {
    const text = this.repair(this.decoder(false).decode(bytes));
    return this.quirk?.impossible ? text.replace(this.quirk.impossible, '\ufffd') : text;
  }

  /** Cuts out what may be valid, though the decoder has no character for it. */
  splitAtUnknown(bytes: Uint8Array): Uint8Array[] {
    return this.quirk?.unknown ? splitAtUnknown(this.quirk.unknown, bytes) : [bytes];
  }

  /** `text` with U+FFFD for each character that this decoder of a legacy encoding never gives. */
  maskUnknown(text: string): string {
    return text.replace(/[^\0-\x7f]/gu, (character) => {
      this.repertoire ??= new Set(this.decodeReplacing(everyPairOfBytes()));
      return this.repertoire.has(character) ? character : '\ufffd';
    });
  }

  /** Whether more bytes could make these valid. */
  mayGoOn(bytes: Uint8Array): boolean {
    return this.attempt(this.decoder(true), bytes, true) !== undefined;
  }

  /** Where the first invalid sequence starts. Decoders do not say, so this bisects. */
  findInvalid(bytes: Uint8Array): number {
    let good = 0;
    let bad = bytes.length;
    while (bad - good > 1) {
      const middle = Math.floor((good + bad) / 2);
      if (this.mayGoOn(bytes.subarray(0, middle))) good = middle;
      else bad = middle;
    }
    while (good > 0 && this.decode(bytes.subarray(0, good)) === undefined) good--;
    return good;
  }

  private attempt(decoder: Decoder, bytes: Uint8Array, stream: boolean): string | undefined {
    let text: string;
    try {
      text = stream ? decoder.decode(bytes, { stream }) : decoder.decode(bytes);
    } catch (error) {
      // By name, as the runtime's errors may be of another realm.
      if ((error as Error).name === 'TypeError' || bytes.length > MAX_STRING_LENGTH) {
        return undefined;
      }
      throw error;
    }
    const impossible = this.quirk?.impossible;
    return impossible && text.search(impossible) >= 0 ? undefined : this.repair(text);
  }

  private shows({ probe: [bytes, text] }: Quirk): boolean {
    return this.decoder(false).decode(Uint8Array.from(bytes)) !== text;
  }

  private decoder(fatal: boolean): Decoder {
    // The standard gives the two one decoder, but Node 20 does not.
    const label = this.encoding === 'gbk' ? 'gb18030' : this.encoding;
    // The file's own mark is gone by now, so a U+FEFF at the start of a block is text.
    return new this.Decoder(label, { fatal, ignoreBOM: true });
  }
}

/** Each pair that starts outside ASCII, with spaces after it to end any character that it began. */
function everyPairOfBytes(): Uint8Array {
  const bytes = new Uint8Array(4 * 0x8000).fill(0x20);
  const view = new DataView(bytes.buffer);
  for (let index = 0; index < 0x8000; index++) view.setUint16(4 * index, 0x8000 + index);
  return bytes;
}
