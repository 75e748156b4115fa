/**
 * Where a runtime's decoder may differ from the WHATWG standard, as Node's do. A quirk counts only
 * if its probe shows it.
 */
export interface Quirk {
  /** Bytes, and the standard's text for them. */
  readonly probe: readonly [bytes: readonly number[], text: string];
  /** The characters that it gives, and those that it should give in their place. */
  readonly swaps?: readonly [given: string, right: string];
  /** Characters that the standard never gives. */
  readonly impossible?: RegExp;
  /**
   * Matches bytes, read as Latin-1, a character at a time. It captures those that the standard may
   * have a character for, though the decoder has none.
   */
  readonly unknown?: RegExp;
}

const C1_CONTROLS =
  '\x80\x81\x82\x83\x84\x85\x86\x87\x88\x89\x8a\x8b\x8c\x8d\x8e\x8f\x90\x91\x92\x93\x94\x95\x96\x97\x98\x99\x9a\x9b\x9c\x9d\x9e\x9f';
const CONTROLS_OR_PRIVATE_USE = /[\x80-\x9f\ue000-\uf8ff]/g;

/** IBM's code pages have three control codes in other places. */
const IBM_PROBE: Quirk['probe'] = [[0x1a], '\x1a'];
const IBM_SWAPS: Quirk['swaps'] = ['\x1c\x7f\x1a', '\x1a\x1c\x7f'];

export const QUIRKS: Readonly<Record<string, Quirk | undefined>> = {
  'windows-1252': {
    probe: [[0x80], '€'],
    swaps: [C1_CONTROLS, '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'],
  },
  'windows-874': { probe: [[0xdb], '\ufffd'], impossible: /[\ue000-\uf8ff]/g },
  'windows-1253': { probe: [[0xaa], '\ufffd'], impossible: /\xaa/g },
  'windows-1255': { probe: [[0xca], '\u05ba'], unknown: /(\xca)/g },
  'koi8-u': { probe: [[0xae], 'ў'], swaps: ['╝╬', 'ўЎ'] },
  ibm866: { probe: IBM_PROBE, swaps: IBM_SWAPS },
  shift_jis: { probe: IBM_PROBE, swaps: IBM_SWAPS, unknown: /(\x80)|[\x81-\x9f\xe0-\xfc][^]/g },
  'euc-jp': { probe: [[0x80], '\ufffd'], impossible: CONTROLS_OR_PRIVATE_USE },
  'euc-kr': {
    probe: [[0x8c, 0x63], '똠'],
    impossible: CONTROLS_OR_PRIVATE_USE,
    unknown: /([\x81-\xa0][\x41-\xfe]|[\xa1-\xc6][\x41-\xa0]|\xa2[\xe6\xe7])|[\xa1-\xfe][^]/g,
  },
  big5: {
    probe: [[0x87, 0x40], '䏰'],
    swaps: ['▓', '￭'],
    impossible: CONTROLS_OR_PRIVATE_USE,
    unknown:
      /([\x87-\xa0\xc7\xc8\xfa-\xfe][\x40-\xfe]|\xc6[\xa1-\xfe]|\xa3[\xc0-\xe0])|[\x81-\xfe][^]/g,
  },
};

/** Makes a function that puts a quirk's wrong characters right. */
export function repairer([given, right]: NonNullable<Quirk['swaps']>): (text: string) => string {
  const wrong = new RegExp(`[${given}]`, 'g');
  return (text) => text.replace(wrong, (character) => right[given.indexOf(character)]);
}

/** The runs of bytes around each character that the decoder lacks. */
export function splitAtUnknown(unknown: RegExp, bytes: Uint8Array): Uint8Array[] {
  let latin1 = '';
  for (const byte of bytes) latin1 += String.fromCharCode(byte);
  const pieces: Uint8Array[] = [];
  let start = 0;
  for (const { 1: captured, index } of latin1.matchAll(unknown)) {
    if (!captured) continue;
    pieces.push(bytes.subarray(start, index));
    start = index + captured.length;
  }
  return [...pieces, bytes.subarray(start)];
}
