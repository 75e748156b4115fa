import fc from 'fast-check';
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { blobLines } from '../../src';
import { fileLines, fileLinesAsync } from '../../src/node';
import { bytes, expectNothingOpen, failure, scratchFolder, utf16be, utf16le } from './files';
import { answer } from './model/items';
import { plainLines } from './plain-lines';
import { DONE } from './sources';

// Every way to read lines from bytes, and a check of each against `plainLines`.

export const { folder, save } = scratchFolder();
afterEach(() => jest.restoreAllMocks());

export const SOURCES = {
  file: (content, options) => fileLines(save(content), options),
  'async file': (content, options) => fileLinesAsync(save(content), options),
  gzip: (content, options) => fileLines(save(gzipSync(content)), options),
  blob: (content, options) => blobLines(new Blob([content]), options),
  // A file that claims no bytes is read as a pipe is, here in dribs and drabs.
  pipe(content, options) {
    jest.restoreAllMocks();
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

export const sources = fc.constantFrom(...Object.keys(SOURCES));
export const maybe = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });
export const many = (arbitrary, maxLength) => fc.array(arbitrary, { maxLength, size: 'max' });

export const commonOptions = {
  blockSize: maybe(fc.oneof(fc.integer({ min: 1, max: 9 }), fc.constantFrom(33, 300))),
  start: maybe(fc.nat(200)),
  end: maybe(fc.nat(900)),
  offsets: fc.boolean(),
  newline: fc.constantFrom('any', 'lf'),
  unfinished: fc.constantFrom('keep', 'skip'),
};

/** Holds mixed pulls, and then the rest, to the plain reading. */
export async function checkLines(source, content, options, methods) {
  jest.restoreAllMocks();
  const expected = plainLines(content, options);
  const lines = SOURCES[source](content, options);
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
  expectNothingOpen(folder);
}

export const SAVED_AS = [
  (text) => bytes(text),
  (text) => bytes(`\ufeff${text}`),
  (text) => utf16le(`\ufeff${text}`),
  (text) => utf16be(`\ufeff${text}`),
];
