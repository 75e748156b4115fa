import fc from 'fast-check';
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { blobLines } from '../../src';
import { fileLines, fileLinesAsync } from '../../src/node';
import { TextDecoder as ExactDecoder } from '../support/exact-decoder';
import { bytes, failure, openIn, scratchFolder, utf16be, utf16le } from '../support/files';
import { answer } from '../support/model';
import { plainLines } from '../support/plain-lines';
import { DONE, ends, often } from '../support/sources';

const { folder, save } = scratchFolder();
afterEach(() => jest.restoreAllMocks());

const SUPPLIES = {
  file: (content, options) => fileLines(save(content), options),
  'async file': (content, options) => fileLinesAsync(save(content), options),
  gzip: (content, options) => fileLines(save(gzipSync(content)), options),
  blob: (content, options) => blobLines(new Blob([content]), options),
  // A file that claims no bytes is read as a pipe is, here in dribs and drabs.
  pipe(content, options) {
    const file = save(content);
    const { readSync } = fs;
    jest.spyOn(fs, 'fstatSync').mockReturnValue(Object.assign(fs.statSync(file), { size: 0 }));
    jest
      .spyOn(fs, 'readSync')
      .mockImplementation((fd, into, offset, length, at) =>
        readSync(fd, into, offset, Math.min(length, 1 + (content.length % 7)), at),
      );
    return fileLines(file, options);
  },
};

const supplies = fc.constantFrom(...Object.keys(SUPPLIES));
const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const many = (arbitrary, maxLength) => fc.array(arbitrary, { maxLength, size: 'max' });

const common = {
  blockSize: maybe(fc.oneof(fc.integer({ min: 1, max: 9 }), fc.constantFrom(33, 300))),
  start: maybe(fc.nat(200)),
  end: maybe(fc.nat(900)),
  offsets: fc.boolean(),
  newline: fc.constantFrom('any', 'lf'),
  unfinished: fc.constantFrom('keep', 'skip'),
};

/** Holds mixed pulls, and then the rest, to the plain reading. */
async function check(supply, content, options, methods) {
  jest.restoreAllMocks();
  const expected = plainLines(content, options);
  const lines = SUPPLIES[supply](content, options);
  for (let turn = 0; ; turn++) {
    const method = methods[turn % methods.length] ?? 'next';
    const { done, value: line } = answer(expected, method);
    const fault =
      (line?.length > options.maxLineBytes && /maxLineBytes/) ||
      (line && line.text === undefined && /not valid/);
    if (fault) {
      await failure(() => lines[method]()).toThrow(fault);
    } else {
      const { text, start, end } = line ?? {};
      const value = options.offsets && !done ? { text, start, end } : text;
      expect(await lines[method]()).toEqual({ done, value });
    }
    if (done || fault) break;
  }
  expect(await lines.next()).toEqual(DONE);
  expect(openIn(folder)).toBe(0);
}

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
      supplies,
      fc.constantFrom([], [], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]),
      noise,
      fc.record({
        ...common,
        encoding: fc.constantFrom('utf-8', 'utf-8', ...ENCODINGS),
        onInvalid: fc.constantFrom('throw', 'replace', 'replace'),
      }),
      ends,
      (supply, mark, content, options, methods) => {
        const isUnicode = options.encoding.startsWith('utf');
        const TextDecoder = isUnicode ? undefined : ExactDecoder;
        return check(supply, bytes(mark, content), { ...options, TextDecoder }, methods);
      },
    ),
    often(15),
  ));

test('a long line fails only when it is pulled', () =>
  fc.assert(
    fc.asyncProperty(
      supplies.filter((name) => name !== 'pipe'),
      noise,
      fc.record({ ...common, maxLineBytes: fc.nat(300) }),
      ends,
      (supply, content, options, methods) =>
        check(supply, content, { ...options, encoding: 'utf-8', onInvalid: 'replace' }, methods),
    ),
    often(3),
  ));

const SAVED_AS = [
  (text) => bytes(text),
  (text) => bytes(`\ufeff${text}`),
  (text) => utf16le(`\ufeff${text}`),
  (text) => utf16be(`\ufeff${text}`),
];

/** Sorted by a number that often repeats, with runs of lines that have none. */
const logs = fc
  .tuple(
    many(
      fc.record({
        rise: fc.constantFrom(0, 0, 1, 3, undefined, undefined),
        rest: fc.constantFrom('', ' é', ' 上𝌆', ' x'.repeat(150), '\rsoft'),
        copies: fc.constantFrom(1, 1, 1, 12),
        ending: fc.constantFrom('\n', '\r\n'),
      }),
      25,
    ),
    fc.constantFrom('', ' unfinished', '99'),
    fc.constantFrom(...SAVED_AS),
  )
  .map(([entries, last, form]) => {
    let key = 0;
    const text = entries.map(({ rise, rest, copies, ending }) =>
      `${rise === undefined ? '' : (key += rise)}${rest}${ending}`.repeat(copies),
    );
    return form(text.join('') + last);
  });

const KEYS = [
  (n) => n,
  (n) => new Date(n),
  (n) => (Number.isNaN(n) ? undefined : BigInt(n)),
  (n) => (Number.isNaN(n) ? undefined : String(n).padStart(3, '0')),
];

test('a window of keys, with any other options, gives the lines of a plain reading', () =>
  fc.assert(
    fc.asyncProperty(
      supplies,
      logs,
      fc.record({ ...common, end: maybe(fc.nat(5000)) }),
      fc.tuple(maybe(fc.integer({ min: -1, max: 12 })), maybe(fc.nat(25))),
      fc.constantFrom(...KEYS),
      ends,
      (supply, content, options, bounds, asKey, methods) => {
        const [from, to] = bounds.map((bound) => (bound === undefined ? bound : asKey(bound)));
        const sortedBy = (text) => asKey(parseInt(text));
        const blockSize = options.blockSize && options.blockSize * (supply === 'file' ? 1 : 20);
        return check(supply, content, { ...options, blockSize, sortedBy, from, to }, methods);
      },
    ),
    often(6),
  ));

test('byte ranges cut anywhere, put together, give the file', () =>
  fc.assert(
    fc.property(
      noise,
      fc.constantFrom('utf-8', 'utf-16le', 'utf-16be'),
      many(fc.double({ min: 0, max: 1.1, noNaN: true }), 8),
      common.newline,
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

test('an unsorted file gives an unbroken run of its lines', () =>
  fc.assert(
    fc.property(many(maybe(fc.nat(9)), 200), fc.nat(9), fc.nat(9), (keys, from, to) => {
      const all = keys.map((key, at) => `${key} line ${at}`);
      const run = fileLines(save(all.join('\n')), { sortedBy: parseFloat, from, to }).toArray();
      const first = all.indexOf(run[0]);
      expect(run).toEqual(all.slice(first, first + run.length));
    }),
  ));
