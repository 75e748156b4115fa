import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { configure } from '../../../src';
import { fileLines, fileLinesAsync } from '../../../src/node';
import {
  bytes,
  failure,
  numbered,
  onLinux,
  openIn,
  scratchFolder,
  utf16be,
  utf16le,
} from '../../support/files';
import { Boom, boom, DONE, item } from '../../support/sources';

const { folder, save } = scratchFolder();
afterEach(() => jest.restoreAllMocks());

describe.each([fileLines, fileLinesAsync])('%p', (open) => {
  test.each(
    [
      ['an empty file', '', []],
      ['a mark alone', '\ufeff', []],
      ['a final ending', 'a\nb\n', ['a', 'b']],
      ['no final ending', 'a\nb', ['a', 'b']],
      ['CRLF', 'ab\r\ncd\r\n', ['ab', 'cd']],
      ['CR and blank lines', '\ra\r\rb\r', ['', 'a', '', 'b']],
      [
        'Japanese',
        `${'日本語の文章。'.repeat(4)}\n二行目\n`,
        ['日本語の文章。'.repeat(4), '二行目'],
      ],
      ['a second mark', '\ufeff\ufeffa\n\ufeffb', ['\ufeffa', '\ufeffb']],
      ['a real U+FFFD', '\ufffd\n', ['\ufffd']],
      ['a run of NULs', `${'\0'.repeat(9)}a\nb\n\0\0\0\0`, [`${'\0'.repeat(9)}a`, 'b', '\0\0\0\0']],
      ['UTF-16 with 0x0A inside letters', utf16le('\ufeff上Ċ\r\nഊ'), ['上Ċ', 'ഊ']],
      ['windows-1252', bytes([0x80, 0x93, 0xe9, 0x94, 0x81, 0x9f, 10]), ['€“é”\x81Ÿ'], 'latin1'],
      ['Shift_JIS', bytes([0x95, 0x5c, 13, 10, 0x93, 0xfa]), ['表', '日'], 'shift_jis'],
      ['NULs, when told it is UTF-8', 'a\0b\0', ['a\0b\0'], 'utf8'],
      ['a mark that overrides the encoding', '\ufeffé', ['é'], 'utf16le'],
    ].map(([name, content, lines, encoding]) => ({ name, content, lines, encoding })),
  )('reads $name from either end at every block size', async ({ content, lines, encoding }) => {
    const file = save(content);
    for (let blockSize = 1; blockSize <= Buffer.byteLength(content) + 1; blockSize++) {
      expect(await open(file, { blockSize, encoding }).toArray()).toEqual(lines);
      expect(await open(file, { blockSize, encoding }).takeLast(99).toArray()).toEqual(lines);
    }
  });

  test('takes a URL or a Buffer as its path', async () => {
    const file = save('a');
    expect(await open(pathToFileURL(file)).last()).toBe('a');
    expect(await open(Buffer.from(file)).last()).toBe('a');
  });

  test.each([
    [utf16le('a line\n'), /looks like UTF-16.*encoding: 'utf-16le'/],
    [utf16be('a line\n'), /encoding: 'utf-16be'/],
    [utf16le('Привет\n'), /encoding: 'utf-16le'/],
    [bytes([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), /UTF-32/],
  ])('does not guess at %p', (content, message) =>
    failure(() => open(save(content)).last()).toThrow(message),
  );

  test.each([
    [bytes('good\né', [0xe8, 0xaa], 'x\ngood\n'), 7, 'é\ufffdx'],
    [bytes('good\n', [0xff], '\ngood'), 5, '\ufffd'],
    [bytes(utf16le('\ufeffgood\na'), [0, 0xd8], utf16le('\ngood')), 14, 'a\ufffd'],
  ])(
    'bad bytes throw when their line is pulled, or are replaced on request',
    async (content, offset, replaced) => {
      const file = save(content);
      for (const blockSize of [1, 1000]) {
        const lines = open(file, { blockSize });
        expect(await lines.next()).toEqual(item('good'));
        expect(await lines.nextLast()).toEqual(item('good'));
        await failure(() => lines.nextLast()).toThrow(
          new RegExp(
            `${path.basename(file)} .* byte offset ${offset}\\..*encoding.*onInvalid: 'replace'`,
          ),
        );
        expect(await lines.next()).toEqual(DONE);
      }
      expect(await open(file, { onInvalid: 'replace' }).toArray()).toEqual([
        'good',
        replaced,
        'good',
      ]);
    },
  );

  test('a line may reach maxLineBytes but not pass it', async () => {
    const file = save(`a\r\n${'x'.repeat(300_000)}\r\nb`);
    expect(
      (await open(file, { maxLineBytes: 300_000, blockSize: 50 }).dropLast(1).last()).length,
    ).toBe(300_000);
    await failure(() => open(file, { maxLineBytes: 299_999 }).toArray()).toThrow(RangeError);
    await failure(() => open(file, { maxLineBytes: 99 }).dropLast(1).last()).toThrow(
      /raise maxLineBytes/,
    );
  });

  test.each([
    [{ encoding: 'iso-2022-jp' }, /ISO-2022-JP.*from the back/],
    [{ encoding: 'klingon' }, /{ encoding }\) needs a WHATWG label/],
    [{ onInvalid: 'ignore' }, /{ onInvalid }\) needs 'throw' or 'replace'/],
    [{ blockSize: 0 }, /{ blockSize }\) needs 1 or more/],
    [{ maxLineBytes: -1 }, /{ maxLineBytes }\) needs a count/],
    ['utf8', /needs an object of options.*{ encoding }/],
  ])('refuses the options %p at the call', (options, message) => {
    expect(() => open('any', options)).toThrow(message);
    expect(() => open({})).toThrow(/needs a path/);
  });

  test('a missing file and a directory fail at the first pull', async () => {
    const missing = open(path.join(folder, 'missing'));
    await failure(() => missing.next()).toMatchObject({ code: 'ENOENT' });
    await failure(() => open(folder).nextLast()).toMatchObject({
      code: 'EISDIR',
      message: expect.stringContaining(folder),
    });
  });

  test('the length is fixed at opening: appends are not read', async () => {
    const file = save('');
    const lines = open(file, { blockSize: 16 });
    save(numbered(50));
    await lines.next();
    fs.appendFileSync(file, 'late\n');
    expect(await lines.nextLast()).toEqual(item('line 49'));
    expect(await lines.count()).toBe(48);
  });

  test.each(['count', 'last'])('a truncation is an error for %s', async (consumer) => {
    const file = save(numbered(50));
    const lines = open(file, { blockSize: 16 });
    await lines.next();
    fs.truncateSync(file, 100);
    await failure(() => lines[consumer]()).toThrow(/truncated/);
  });

  onLinux('special files', () => {
    const throughPipe = async (content, read) => {
      const pipe = path.join(folder, 'pipe');
      execFileSync('mkfifo', [pipe]);
      const closed = once(spawn('cp', [save(content), pipe], { stdio: 'ignore' }), 'close');
      try {
        return await read(open(pipe, { blockSize: 7 }));
      } finally {
        await closed;
        fs.rmSync(pipe);
      }
    };

    test('a pipe is read forwards, and buffered for its back', async () => {
      const read = async (lines) => [
        await lines.next(),
        await lines.nextLast(),
        await lines.count(),
      ];
      expect(await throughPipe(utf16le(`\ufeff${numbered(99)}`), read)).toEqual([
        item('line 0'),
        item('line 98'),
        97,
      ]);
      configure({ bufferLimit: 9 });
      expect(await throughPipe(numbered(99), (lines) => lines.count())).toBe(99);
      await failure(() => throughPipe(numbered(99), (lines) => lines.last())).toThrow(
        /bufferLimit/,
      );
    });

    test('a file that reports size 0 but has content', async () => {
      const expected = fs.readFileSync('/proc/self/limits', 'utf8').split('\n').slice(0, -1);
      expect(fs.statSync('/proc/self/limits').size).toBe(0);
      expect(await open('/proc/self/limits').takeLast(999).toArray()).toEqual(expected);
    });
  });

  onLinux('descriptors', () => {
    const openHere = () => openIn(folder);

    test.each([
      ['the last line', (lines) => lines.borrow().take(49).count()],
      ['the ends meeting', (lines) => lines.borrow().dropLast(20).count()],
      ['return', (lines) => lines.return()],
      ['an early exit', (lines) => lines.findLast(Boolean)],
      ['a throw', (lines) => failure(() => lines.forEach(boom)).toThrow(Boom)],
      ['a truncation', (lines) => (save(''), failure(() => lines.nextLast()).toThrow(/truncated/))],
    ])('one is open from the first pull until %s', async (_, stop) => {
      const lines = open(save(numbered(50)), { blockSize: 16 }).map(String);
      expect(openHere()).toBe(0);
      await lines.next();
      expect(openHere()).toBe(1);
      await stop(lines);
      expect(openHere()).toBe(0);
    });

    test('none stays open after an error of its own', async () => {
      await failure(() => open(folder).next()).toThrow(/directory/);
      await failure(() => open(save(utf16le('text'))).next()).toThrow(/UTF-16/);
      await failure(() => open(save(bytes([0xff], '\nrest'))).next()).toThrow(/not valid/);
      expect(openHere()).toBe(0);
    });
  });
});

test('the last lines cost one block, and the bytes that show the encoding', () => {
  const file = save(numbered(10_000));
  const read = jest.spyOn(fs, 'readSync');
  expect([...fileLines(file, { blockSize: 100 }).slice(-2)]).toEqual(['line 9998', 'line 9999']);
  expect(read.mock.results.map(({ value }) => value).filter((count) => count > 1)).toEqual([
    64, 100,
  ]);
});

test('a file that claims more bytes than it has, as those under /sys do, is read to its real end', () => {
  const file = save('a\nb\n');
  jest
    .spyOn(fs, 'fstatSync')
    .mockReturnValue(Object.assign(fs.statSync(file), { size: 4096, blocks: 0 }));
  expect(fileLines(file).last()).toBe('b');
});
