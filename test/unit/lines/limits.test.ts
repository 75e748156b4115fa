import { gzipSync } from 'node:zlib';
import { blobLines } from '../../../src';
import { fileLines } from '../../../src/node';
import { Codec } from '../../../src/lines/encoding/codec';
import { LineDecoder } from '../../../src/lines/line-decoder';
import { readOptions } from '../../../src/lines/options';
import { bytes, bytesReadFrom, madeUpBlob, scratchFolder, utf16le } from '../../support/files';
import { boom, DONE, never, stateOf, thrownBy } from '../../support/sources';

const { save } = scratchFolder();
afterEach(() => jest.restoreAllMocks());

const decoderFor = (encoding, options) =>
  new LineDecoder('It', encoding, readOptions('read', 'path', options));

test.each(['first', 'last'])(
  '%s() gives up on a line that is too long before it has read it all',
  async (end) => {
    const blob = madeUpBlob(1e5, (start, stop) => Buffer.alloc(stop - start, 'a'));
    const lines = blobLines(blob, { encoding: 'utf-8', maxLineBytes: 1000, blockSize: 100 });
    await expect(lines[end]()).rejects.toThrow(
      /The blob has a line of more than 1000 bytes, at byte offset \d+\. If it is/,
    );
    expect(bytesReadFrom(blob)).toBeLessThan(1300);
  },
);

describe('a line too long for a string', () => {
  const message = /It has a line of more than 536870888 bytes, .* whatever maxLineBytes allows/;
  const decoder = () => decoderFor('utf-8', { maxLineBytes: Infinity });

  test('is refused while it is being read, once no encoding could make it fit', () => {
    expect(decoder().isTooLong(3 * 536_870_888)).toBe(false);
    expect(decoder().isTooLong(3 * 536_870_888 + 1)).toBe(true);
    expect(decoder().tooLongError(3 * 536_870_888 + 1, 0).message).toMatch(message);
  });

  test('is told from invalid bytes, whatever the runtime throws', () => {
    // Never written to, so it takes no memory.
    const huge = new Uint8Array(2 ** 29);
    class Overflowing {
      decode({ length }) {
        if (length < huge.length) return '';
        throw new Error('Cannot create a string that long');
      }
    }
    expect(new Codec('utf-8', Overflowing).decode(huge)).toBeUndefined();

    const lines = decoderFor('utf-8', { maxLineBytes: Infinity, TextDecoder: Overflowing });
    jest.spyOn(lines.endings, 'stopOfText').mockReturnValue(huge.length);
    expect(() => lines.decode(huge, 0, false).take(0, false)).toThrow(message);
  });
});

test('valid lines are decoded a block at a time', () => {
  const decode = jest.spyOn(Codec.prototype, 'decode');
  const batch = decoderFor('utf-8', { maxLineBytes: 6 }).decode(bytes('a\nb\nc\n'), 0, false);
  expect(batch).toMatchObject({ lines: ['a', 'b', 'c'], starts: [] });
  expect(decode).toHaveBeenCalledTimes(1);
});

test('an invalid line keeps its own bytes, to find the fault in when it is pulled', () => {
  const block = Uint8Array.from(bytes('abcdefgh', [0xff], 'ij\n'));
  const batch = decoderFor('utf-8', {}).decode(block, 100, false);
  block.fill(0);
  expect(() => batch.take(0, false)).toThrow('at byte offset 108.');
});

test('a line that the decoder lacks characters for is placed, with the ways out', () => {
  class Lacking {
    decode() {
      if (this.options.fatal) throw new TypeError();
      return '?';
    }
    constructor(
      _label,
      public options,
    ) {}
  }
  const file = save(bytes([0x8c, 0x63]));
  const { message } = thrownBy(() =>
    fileLines(file, { encoding: 'EUC-KR', TextDecoder: Lacking }).last(),
  );
  expect(message).toMatch(
    /euc-kr decoder lacks, in the line at byte offset 0\..*TextDecoder.*onInvalid/,
  );
});

test.each([
  [() => fileLines('a', { blockSize: 2 ** 60 }), '{ blockSize }'],
  [() => fileLines('a', { encoding: 'none' }), 'pass a class that knows it as { TextDecoder }'],
  [() => fileLines(save('a\n'), { sortedBy: () => null, from: 1 }).last(), 'Return undefined for'],
  [() => fileLines(save(bytes('a', [0xe6]))).last(), 'If not, pass its real encoding'],
])('an error names its way out: %#', (work, words) => expect(work).toThrow(words));

test('keys may be BigInts', () => {
  expect(fileLines(save('1\n2\n3\n'), { sortedBy: BigInt, from: 2n }).toArray()).toEqual([
    '2',
    '3',
  ]);
});

test('in UTF-16, half a unit after a CR is a line of its own, which starts at an odd end', () => {
  const options = { encoding: 'utf-16le', onInvalid: 'replace' };
  const read = (content, range) => fileLines(save(content), { ...options, ...range }).toArray();
  const content = bytes(utf16le('ab\r'), [0x41]);
  expect(read(content, { end: 2 })).toEqual(['ab']);
  expect(read(content, { start: 2 })).toEqual(['\ufffd']);
  expect(read(bytes(utf16le('abc'), [0x41]), { start: 2 })).toEqual([]);
  expect(read(utf16le('ab\r'), { start: 2 })).toEqual([]);
});

test('a short blob is sampled only up to its end, however much doubt is left', async () => {
  const blob = madeUpBlob(100, (start, end) => Buffer.alloc(end - start, 'a'));
  await blobLines(blob).last();
  expect(blob.reads).toEqual([
    [0, 64],
    [0, 100],
    [0, 100],
  ]);
});

test('a gzip file within the limit is read, though it is more than a megabyte', () => {
  const stored = gzipSync(Buffer.alloc(2 ** 21, 'a\n'), { level: 0 });
  expect(fileLines(save(stored), { maxInflatedBytes: 2 ** 21 }).last()).toBe('a');
});

test('an abort ends the wait for a read that never comes, for every reader', async () => {
  const controller = new AbortController();
  const lines = blobLines({ size: 9, slice: () => ({ arrayBuffer: never }) });
  const answers = [lines.toAsync({ signal: controller.signal }).next(), lines.next()];
  controller.abort('stop');
  expect(await Promise.all(answers.map(stateOf))).toEqual(['stop', DONE]);
});

test('each end reads its own blocks, and a line between them comes last', async () => {
  const text = 'aaa\nbbb\nccc\nddd\neee\n';
  const blob = madeUpBlob(text.length, (start, end) => bytes(text).subarray(start, end));
  const lines = blobLines(blob, { encoding: 'utf-8', blockSize: 10 });
  expect(await lines.nextN(1)).toEqual(['aaa']);
  expect(await lines.nextLastN(1)).toEqual(['eee']);
  expect(await lines.toArray()).toEqual(['bbb', 'ccc', 'ddd']);
});

describe('with no blockSize', () => {
  const SIZE = 40e6;
  const largeBlob = () =>
    madeUpBlob(SIZE, (start, end) => Buffer.alloc(end - start, `${'x'.repeat(99)}\n`));
  const lengthsOf = ({ reads }) => reads.map(([start, end]) => end - start);

  test('the tail costs one block, after two looks at the encoding', async () => {
    const blob = largeBlob();
    await blobLines(blob).takeLast(100).count();
    expect(lengthsOf(blob)).toEqual([64, 1024, 65_536]);
  });

  test.each(['first', 'last'])('the reads of a long search by %s() grow to 2 MiB', async (end) => {
    const blob = largeBlob();
    await blobLines(blob, { matching: 'absent' })[end]();
    expect(Math.max(...lengthsOf(blob))).toBe(2 ** 21);
    expect(bytesReadFrom(blob)).toBe(SIZE + 64 + 1024);
  });

  test('a read that was made ahead fails only if its lines are pulled', async () => {
    const content = Buffer.alloc(1e6, `${'x'.repeat(99)}\n`);
    const blob = madeUpBlob(1e6, (start, end) =>
      end > 262_144 ? boom() : content.subarray(start, end),
    );
    const lines = blobLines(blob);
    expect(await lines.nextN(2600)).toHaveLength(2600);
    expect(blob.reads.at(-1)[1]).toBeGreaterThan(262_144);
    await expect(lines.count()).rejects.toThrow('could not be read at bytes 262144');
  });
});
