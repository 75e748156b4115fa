import fc from 'fast-check';
import fs from 'node:fs';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { fileLines, fileLinesAsync } from '../../src/node';
import { scratchFolder, utf16be, utf16le } from '../support/files';
import { answer } from '../support/model/items';
import { ends, often, readMixed } from '../support/sources';

const { save } = scratchFolder();
afterEach(() => jest.restoreAllMocks());

// In UTF-16, 上, Ċ, ഊ and ੍ each have a byte that looks like a line ending.
const UNITS = [
  'a',
  'word ',
  'é',
  '語',
  '𝌆',
  '上',
  'Ċ',
  'ഊ',
  '\u0a0d',
  'a\ufeff',
  '\n',
  '\n',
  '\r',
  '\r\n',
];
const texts = fc
  .array(fc.constantFrom(...UNITS), { maxLength: 120, size: 'max' })
  .map((parts) => parts.join(''));
const blockSizes = fc.oneof(fc.integer({ min: 1, max: 9 }), fc.constantFrom(33, 64, undefined));

const SAVED_AS = [
  (text) => [Buffer.from(text)],
  (text) => [Buffer.from(`\ufeff${text}`)],
  (text) => [utf16le(`\ufeff${text}`)],
  (text) => [utf16be(`\ufeff${text}`), 'windows-1252'],
  (text) => [utf16le(text), 'utf-16le'],
  (text) => [utf16be(text), 'utf-16be'],
];
const forms = fc.constantFrom(...SAVED_AS);

async function byReadline(text) {
  const all = [];
  const input = Readable.from([text]);
  for await (const line of createInterface({ input, crlfDelay: Infinity })) all.push(line);
  return all;
}

test('mixed pulls give the lines of readline, in any encoding and at any block size', () =>
  fc.assert(
    fc.asyncProperty(texts, forms, blockSizes, ends, async (text, form, blockSize, methods) => {
      const [bytes, encoding] = form(text);
      const expected = await byReadline(text);
      expect(readMixed(fileLines(save(bytes), { blockSize, encoding }), methods)).toEqual(expected);
    }),
    often(5),
  ));

test('overlapping async pulls give the lines that readline gives', () =>
  fc.assert(
    fc.asyncProperty(texts, forms, blockSizes, ends, async (text, form, blockSize, methods) => {
      const [bytes, encoding] = form(text);
      const expected = await byReadline(text);
      const lines = fileLinesAsync(save(bytes), { blockSize, encoding });
      const results = await Promise.all(methods.map((method) => lines[method]()));
      expect(results).toEqual(methods.map((method) => answer(expected, method)));
      expect(await lines.toArray()).toEqual(expected);
    }),
  ));

test('short reads change nothing', () =>
  fc.assert(
    fc.asyncProperty(
      texts,
      forms,
      fc.integer({ min: 1, max: 5 }),
      ends,
      async (text, form, most, methods) => {
        const [bytes, encoding] = form(text);
        const expected = await byReadline(text);
        const { readSync } = fs;
        const short = jest
          .spyOn(fs, 'readSync')
          .mockImplementation((fd, into, offset, length, at) =>
            readSync(fd, into, offset, Math.min(length, most), at),
          );
        expect(readMixed(fileLines(save(bytes), { blockSize: 16, encoding }), methods)).toEqual(
          expected,
        );
        expect(short).toHaveBeenCalled();
        short.mockRestore();
      },
    ),
  ));

test('bad bytes and long lines fail at their own line, whatever the block size', () => {
  const pieces = fc.constantFrom(
    [0x61],
    [0x61],
    [0x0a],
    [0x0d],
    [0xc3, 0xa9],
    [0xc3],
    [0x80],
    [0xe8, 0xaa],
    Array(30).fill(0x62),
  );
  const files = fc
    .array(pieces, { maxLength: 60, size: 'max' })
    .map((all) => Buffer.from(all.flat()));
  const strategies = fc.constantFrom('throw', 'replace');
  fc.assert(
    fc.property(
      files,
      blockSizes,
      fc.nat(100),
      strategies,
      ends,
      (bytes, blockSize, maxLineBytes, onInvalid, methods) => {
        const raw = bytes.toString('latin1').split(/\r\n|\r|\n/);
        if (raw.at(-1) === '') raw.pop();
        const lines = fileLines(save(bytes), { blockSize, maxLineBytes, onInvalid });
        for (const method of methods) {
          const { done, value } = answer(raw, method);
          const text = done ? undefined : Buffer.from(value, 'latin1').toString();
          const fault =
            (value?.length > maxLineBytes && /maxLineBytes/) ||
            (onInvalid === 'throw' && text?.includes('\ufffd') && /not valid utf-8/);
          if (fault) {
            expect(() => lines[method]()).toThrow(fault);
            break;
          }
          expect(lines[method]()).toEqual({ done, value: text });
        }
        lines.return();
      },
    ),
    often(5),
  );
});
