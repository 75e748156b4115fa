import { Codec } from '../../../../src/lines/encoding/codec';
import { QUIRKS, splitAtUnknown } from '../../../../src/lines/encoding/quirks';
import { TextDecoder as ExactDecoder } from '../../../support/exact-decoder';
import { upTo } from '../../../support/sources';

test.each(Object.keys(QUIRKS))("the probe of %s has the standard's text", (encoding) => {
  const [bytes, text] = QUIRKS[encoding].probe;
  expect(text).toHaveLength(1);
  expect(new ExactDecoder(encoding).decode(Uint8Array.from(bytes))).toBe(text);
});

test.each(['shift_jis', 'euc-kr', 'big5'])(
  'every valid pair of %s is right, or known to be lacking',
  (encoding) => {
    const [exact, codec] = [new ExactDecoder(encoding), new Codec(encoding, TextDecoder)];
    const pairs = upTo(128).flatMap((lead) =>
      upTo(191).map((trail) => Uint8Array.of(0x80 + lead, 0x40 + trail)),
    );
    const wrong = pairs.filter((pair) => {
      const expected = exact.decode(pair);
      if (expected.includes('\ufffd')) return false;
      const text = codec.decode(pair);
      return text === undefined ? codec.splitAtUnknown(pair).length === 1 : text !== expected;
    });
    expect(wrong).toEqual([]);
  },
);

test.each([
  ['shift_jis', [0x81, 0x80]],
  ['shift_jis', [0x61, 0x81, 0x80]],
  ['euc-kr', [0xb0, 0xa1, 0x61]],
  ['euc-kr', [0x61, 0xb0, 0xa1, 0x61]],
  ['big5', [0xa4, 0xfa, 0x61]],
  ['big5', [0x61, 0xa4, 0xfa, 0x61]],
])(
  'in %s, the second byte of a character in %j does not start an unknown one',
  (encoding, bytes) => {
    expect(splitAtUnknown(QUIRKS[encoding].unknown, Uint8Array.from(bytes))).toHaveLength(1);
  },
);

test('an exact decoder is left alone', () => {
  const koi8 = new Codec('koi8-u', ExactDecoder);
  expect(koi8.decode(Uint8Array.of(0xae))).toBe('ў');
  expect(new Codec('euc-kr', ExactDecoder).splitAtUnknown(Uint8Array.of(0x8c, 0x63))).toHaveLength(
    1,
  );
});

test('a character that the standard lacks is invalid at the very start too', () => {
  expect(new Codec('windows-1253', TextDecoder).decode(Uint8Array.of(0xaa))).toBeUndefined();
});

test("an error of the decoder's own is not taken for invalid bytes", () => {
  class Broken {
    decode() {
      throw new RangeError('broken');
    }
  }
  expect(() => new Codec('utf-8', Broken).decode(Uint8Array.of(1))).toThrow('broken');
});
