import fc from 'fast-check';
import { configure } from '../../src';
import { loadKernel } from '../../src/lines/search/kernel';
import { literalsTest, readPattern } from '../../src/lines/search/pattern';
import { fileLines } from '../../src/node';
import { TextDecoder as ExactDecoder } from '../support/exact-decoder';
import { bytes } from '../support/files';
import { checkLines, commonOptions, many, save, SAVED_AS, sources } from '../support/line-sources';
import { ends, often } from '../support/sources';

// These searches are too short to load the kernel, but they use it once it is there.
beforeAll(() => void loadKernel(true));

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

function regExpOf(source, flags) {
  try {
    return new RegExp(source, flags);
  } catch {
    return undefined;
  }
}

const patterns = fc
  .tuple(many(fc.constantFrom(...SYNTAX), 3), fc.subarray([...'gimsuy']))
  .map(([parts, flags]) => regExpOf(parts.join(''), flags.join('')))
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
    often(6),
  ),
);

// Patterns from a grammar, on lines of the same few letters, so that many of them match.

const LETTERS = [...'aabkKsS {}1é', '\u212a', 'ſ', '𝌆'];
const ATOMS =
  String.raw`. \. \d \w \b [ab] [^a] [|)] [\]a] [[a]b] \x61 \u0061 \u{61} \141 \1 \cJ \c \k \k<n> \p{L} \- ^ $`.split(
    ' ',
  );
const GROUPS = ['(', '(?:', '(?<n>', '(?=', '(?!', '(?<=', '(?<!', '(?i:', '(?-i:'];
const QUANTIFIERS = ['?', '*', '+', '+?', '{0}', '{1}', '{2}', '{0,1}', '{1,}', '{,1}'];

const { disjunction } = fc.letrec((tie) => ({
  disjunction: fc
    .array(tie('sequence'), { minLength: 1, maxLength: 2 })
    .map((branches) => branches.join('|')),
  sequence: fc.array(tie('term'), { minLength: 1, maxLength: 3 }).map((terms) => terms.join('')),
  term: fc
    .tuple(
      tie('atom'),
      fc.oneof({ weight: 2, arbitrary: fc.constant('') }, fc.constantFrom(...QUANTIFIERS)),
    )
    .map((parts) => parts.join('')),
  atom: fc.oneof(
    { maxDepth: 2 },
    { weight: 4, arbitrary: fc.constantFrom(...LETTERS) },
    fc.constantFrom(...ATOMS),
    fc
      .tuple(fc.constantFrom(...GROUPS), tie('disjunction'))
      .map(([start, inner]) => `${start}${inner})`),
  ),
}));

const grammarPatterns = fc
  .tuple(disjunction, fc.constantFrom('', '', 'i', 'u', 'iu', 'iv', 'v', 'y'))
  .map(([source, flags]) => regExpOf(source, flags))
  .filter(Boolean);

const shortLines = fc.sample(
  many(fc.constantFrom(...LETTERS, ...'AB.|]-,\\ckpu'), 5).map((letters) => letters.join('')),
  { seed: 1, numRuns: 3000 },
);

test('every line that a pattern matches holds its required literals', () =>
  fc.assert(
    fc.property(grammarPatterns, (pattern) => {
      const mayMatchIn = literalsTest(readPattern('matching', pattern));
      const lacksOne = (line) => !mayMatchIn(line);
      expect(
        shortLines.find((line) => line.search(pattern) >= 0 && lacksOne(line)),
      ).toBeUndefined();
    }),
    often(20),
  ));

test.each([true, false])(
  'a pattern from a grammar keeps what a filter would, with codegen: %s',
  (codegen) => {
    // Far enough apart that the search does not give up.
    const lines = shortLines.slice(0, 150).flatMap((line) => [line, '~'.repeat(300)]);
    const files = SAVED_AS.map((form, index) =>
      save(form(`${lines.join('\n')}\n`), `${index}.log`),
    );
    configure({ codegen });
    try {
      fc.assert(
        fc.property(grammarPatterns, fc.constantFrom(...files), (matching, file) => {
          const expected = lines.filter((line) => line.search(matching) >= 0);
          expect(fileLines(file, { matching, encoding: 'utf-8' }).join('\n')).toBe(
            expected.join('\n'),
          );
        }),
        often(4),
      );
    } finally {
      configure({ codegen: true });
    }
  },
);

// Patterns from no grammar: whatever `new RegExp` accepts of a run of awkward pieces.

const TOKENS = [
  ...'\\\\\\\\[]()(){}|?*+^$.-,<>=!:/&',
  ...'abkcpqux012Kſ \n',
  ...[
    '🔥',
    '🔥',
    '𐐀',
    '\ud83d',
    '\udd25',
    '\\ud83d',
    '\\udd25',
    '(?',
    '(?:',
    '(?<a>',
    '{0}',
    '{2}',
  ],
];

const runsOfTokens = fc
  .tuple(
    many(fc.constantFrom(...TOKENS), 9),
    fc.subarray([...'dgimsy']),
    fc.constantFrom('', '', 'u', 'v'),
  )
  .filter(([tokens, flags, mode]) => regExpOf(tokens.join(''), flags.join('') + mode));

/** Every choice of the tokens, in their order, since a line that matches is usually one of those. */
function linesOf(tokens) {
  const spelled = tokens.map(
    (token) => ({ '\\ud83d': '\ud83d', '\\udd25': '\udd25' })[token] ?? token,
  );
  const choices = spelled.reduce((all, token) => all.flatMap((line) => [line, line + token]), ['']);
  const lines = choices.flatMap((line) => [line, line.toUpperCase(), `\ud83d${line}\udd25`]);
  return [...new Set(lines)].map((line) => line.toWellFormed().replaceAll('\n', ''));
}

test('any pattern that the engine accepts keeps what a filter would', () =>
  fc.assert(
    fc.property(runsOfTokens, fc.constantFrom(...SAVED_AS), ([tokens, flags, mode], form) => {
      const matching = new RegExp(tokens.join(''), flags.join('') + mode);
      const expected = linesOf(tokens).filter((line) => line.search(matching) >= 0);
      // In a file, one line that holds the literals would cover for the others of its block.
      const mayMatchIn = literalsTest(readPattern('matching', matching));
      expect(expected.filter((line) => !mayMatchIn(line))).toEqual([]);

      const lines = [
        '',
        ...expected.slice(0, 5),
        tokens.join('').toWellFormed().replaceAll('\n', ''),
      ];
      const file = save(form(`${lines.join('\n')}\n`));
      expect(fileLines(file, { matching, encoding: 'utf-8' }).toArray()).toEqual(
        lines.filter((line) => line.search(matching) >= 0),
      );
    }),
    often(10),
  ));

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
