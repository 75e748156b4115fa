import fc from 'fast-check';
import { from, graphemes, lines, split } from '../../src';
import { ends, often, readMixed } from '../support/sources';

const textOf = (units, maxLength = 14) =>
  fc.array(fc.constantFrom(...units), { maxLength, size: 'max' }).map((parts) => parts.join(''));

test('a string gives its code points from either end, lone surrogates included', () => {
  fc.assert(
    fc.property(textOf(['a', '𝌆', '\uffff', '\ud834', '\udf06']), ends, (text, methods) => {
      expect(readMixed(from(text), methods)).toEqual([...text]);
    }),
    often(3),
  );
});

test('split matches String.prototype.split, also where the separator overlaps itself', () => {
  const separators = textOf(['a', 'a', 'b'], 4).filter(Boolean);
  fc.assert(
    fc.property(textOf(['a', 'a', 'b', 'ab'], 20), separators, ends, (text, separator, methods) => {
      expect(readMixed(split(text, separator), methods)).toEqual(text.split(separator));
    }),
    often(15),
  );
});

test.each([
  ['short', textOf(['a', '\n', '\r', '\r\n', '\u2028'])],
  [
    'long',
    textOf(
      ['a', '\n', '\r', '\r\n', ...[126, 253, 255, 510, 40_000].map((n) => 'b'.repeat(n))],
      30,
    ),
  ],
])('%s lines are the same from either end', (_, texts) => {
  fc.assert(
    fc.property(texts, ends, (text, methods) => {
      const expected = text.split(/\r\n|\r|\n/);
      if (expected.at(-1) === '') expected.pop();
      expect(readMixed(lines(text), methods)).toEqual(expected);
      expect(lines(text).reverse().toArray()).toEqual(expected.reverse());
    }),
    often(5),
  );
});

test('graphemes match Intl.Segmenter, across long runs of flags, joiners and marks', () => {
  const units = [
    ...'a\r\n\u0301\u200d\u200c👩💻🏽🇩🇪\ufe0f한\u1112\u1161\u11abक्ष\u0600\u0e33\uff9e\u{e0067}',
    '\ud83d',
    '👩‍',
    'क्',
  ];
  const runs = fc.tuple(fc.constantFrom(...units), fc.constantFrom(1, 1, 1, 1, 2, 3, 63, 130, 301));
  const texts = fc
    .array(runs, { maxLength: 16, size: 'max' })
    .map((all) => all.map(([unit, count]) => unit.repeat(count)).join(''));
  const segmenter = new Intl.Segmenter();
  fc.assert(
    fc.property(texts, ends, (text, methods) => {
      const expected = Array.from(segmenter.segment(text), ({ segment }) => segment);
      expect(readMixed(graphemes(text), methods)).toEqual(expected);
      expect(readMixed(graphemes(text), ['nextLast'])).toEqual(expected);
    }),
    often(2),
  );
});
