import fc from 'fast-check';
import { fileLines } from '../../src/node';
import { TextDecoder as ExactDecoder } from '../support/exact-decoder';
import { bytes } from '../support/files';
import { checkLines, commonOptions, many, save, sources } from '../support/line-sources';
import { ends, often } from '../support/sources';

const noise = many(
  fc.oneof(
    fc.constantFrom([10], [13], [13, 10], [10, 0], [13, 0], [0, 10], [0, 13], [0x61], [0x61, 0]),
    fc.constantFrom([0xc3, 0xa9], [0xe8, 0xaa], [0x3d, 0xd8], [0xef, 0xbb, 0xbf], [0x95, 0x5c]),
    fc.nat(255).map((byte) => [byte]),
    fc.constant(Array(140).fill(0x62)),
  ),
  60,
).map((parts) => bytes(...parts));

const ENCODINGS = 'utf-8 utf-16le utf-16be windows-1252 shift_jis gb18030 euc-kr big5'.split(' ');

test('any bytes give the lines of a plain reading, or a named error at the faulty line', () =>
  fc.assert(
    fc.asyncProperty(
      sources,
      fc.constantFrom([], [], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]),
      noise,
      fc.record({
        ...commonOptions,
        encoding: fc.constantFrom('utf-8', 'utf-8', ...ENCODINGS),
        onInvalid: fc.constantFrom('throw', 'replace', 'replace'),
      }),
      ends,
      (source, mark, content, options, methods) => {
        const isUnicode = options.encoding.startsWith('utf');
        const TextDecoder = isUnicode ? undefined : ExactDecoder;
        return checkLines(source, bytes(mark, content), { ...options, TextDecoder }, methods);
      },
    ),
    often(10),
  ));

test('a long line fails only when it is pulled', () =>
  fc.assert(
    fc.asyncProperty(
      sources.filter((name) => name !== 'pipe'),
      noise,
      fc.record({ ...commonOptions, maxLineBytes: fc.nat(300) }),
      ends,
      (source, content, options, methods) =>
        checkLines(
          source,
          content,
          { ...options, encoding: 'utf-8', onInvalid: 'replace' },
          methods,
        ),
    ),
    often(3),
  ));

test('byte ranges cut anywhere, put together, give the file', () =>
  fc.assert(
    fc.property(
      noise,
      fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'),
      many(fc.double({ min: 0, max: 1.1, noNaN: true }), 8),
      commonOptions.newline,
      (content, encoding, fractions, newline) => {
        const file = save(content);
        const options = { encoding, newline, onInvalid: 'replace', offsets: true };
        const cuts = [0, ...fractions.map((x) => x * content.length).sort((a, b) => a - b)];
        const shares = cuts.map((start, at) =>
          fileLines(file, { ...options, start, end: cuts[at + 1] }).toArray(),
        );
        expect(shares.flat()).toEqual(fileLines(file, options).toArray());
      },
    ),
    often(3),
  ));
