import fc from 'fast-check';
import { TextDecoder as ExactDecoder } from '../support/exact-decoder';
import { bytes } from '../support/files';
import { checkLines, commonOptions, many, SAVED_AS, sources } from '../support/line-sources';
import { ends, often } from '../support/sources';

const PIECES = ['a', 'b', 'ab', 'A', 'é', 'É', 'ſ', '上', '𝌆', ' ', '1', '\ufffd', '\u2028', '\\'];
const ENDINGS = ['\n', '\n', '\r\n', '\r'];

/** The padding keeps matches far enough apart that whole blocks are searched. */
const texts = many(fc.constantFrom(...PIECES, ...ENDINGS, ...ENDINGS, '.'.repeat(200)), 60).map(
  (parts) => parts.join(''),
);

const literals = many(fc.constantFrom(...PIECES, '\n', '\r', '\ud834', '\udf06'), 2).map((parts) =>
  parts.join(''),
);

const SYNTAX =
  String.raw`a b é 上 𝌆 . a* b+ a? | ^ $ \b \B \s \s* \S \W \D+ \n \r \r?\n \x0a \cJ \\ \^ \$ [^a] [^] [\s\S]* [a^] [\0-z] (?=a) (?!a) (?!.) (?<=a) (?<!\s) (?<![^]) (a|\n)\1 \p{L} \P{L} \udf06 .{2}`.split(
    ' ',
  );

const patterns = fc
  .tuple(many(fc.constantFrom(...SYNTAX), 3), fc.subarray([...'gimsuy']))
  .map(([parts, flags]) => {
    try {
      return new RegExp(parts.join(''), flags.join(''));
    } catch {
      return undefined;
    }
  })
  .filter(Boolean);

test.each([
  ['a text', literals],
  ['a pattern', patterns],
])('matching %s keeps the lines that a filter would', (_, matchings) =>
  fc.assert(
    fc.asyncProperty(
      sources,
      texts,
      fc.constantFrom(...SAVED_AS),
      fc.record({ ...commonOptions, matching: matchings }),
      ends,
      (source, text, form, options, methods) =>
        checkLines(source, form(text), { ...options, encoding: 'utf-8' }, methods),
    ),
    often(10),
  ),
);

/** In the double-byte encodings, 0x5c and 0x61 are also the second byte of a character. */
const noise = many(
  fc.constantFrom(
    [10],
    [10, 0],
    [0, 10],
    [0x61],
    [0x61, 0],
    [0x5c],
    [0x95],
    [0x95, 0x5c],
    [0x83, 0x61],
    [0xc3],
    [0xc3, 0xa9],
    [0xe9],
    [0xef, 0xbf, 0xbd],
  ),
  40,
).map((parts) => bytes('..', ...parts));

const ENCODINGS = 'utf-8 utf-16le utf-16be windows-1252 shift_jis gb18030 euc-kr big5'.split(' ');

test('bytes that look like a match inside another character are no match', () =>
  fc.assert(
    fc.asyncProperty(
      sources,
      noise,
      fc.record({
        ...commonOptions,
        encoding: fc.constantFrom('utf-8', ...ENCODINGS),
        matching: fc.constantFrom('a', '\\', 'é', '\ufffd', 'a\\', /a/i, /\\/),
      }),
      ends,
      (source, content, options, methods) => {
        const TextDecoder = options.encoding.startsWith('utf') ? undefined : ExactDecoder;
        return checkLines(
          source,
          content,
          { ...options, onInvalid: 'replace', TextDecoder },
          methods,
        );
      },
    ),
    often(5),
  ));
