import fs from 'node:fs';
import { followLines } from '../../../../src/node';
import { bytes, numbered, utf16le } from '../../../support/files';
import { bytesAskedOf, folder, follow, next, nextN, pending } from '../../../support/followers';

describe('after', () => {
  const saved = { text: 'b', start: 2, end: 4 };

  test.each([
    ['still has the line', 'a\nb\nc\n', 'c'],
    ['has it after a hole', '\0\0b\nc\n', 'c'],
    ['has another line there', 'x\ny\nz\n', 'x'],
    ['has a longer line there', 'x\nbb\n', 'x'],
    ['has it only as the end of a line', 'xyb\nz\n', 'xyb'],
    ['has it with no ending', 'x\nb', 'x'],
    ['is shorter', 'x\n', 'x'],
    ['has a hole there', '\0\0\0\0\0\0x\n', 'x'],
  ])('a file that %s', async (_, content, first) => {
    expect(await next(follow(content, { after: saved }).lines)).toBe(first);
  });

  test.each([
    ['more than one line', { text: 'a', start: 0, end: 4 }],
    ['more than the file', { text: 'a', start: 0, end: 2 ** 40 }],
    ['no bytes', { text: '', start: 2, end: 2 }],
    ['a text with no ending', { text: 'b', start: 2, end: 3 }],
  ])('offsets that hold %s are not that line', async (_, after) => {
    expect(await next(follow('a\nb\n', { after }).lines)).toBe('a');
  });

  test('offsets inside a byte-order mark are no line', async () => {
    const after = { text: '\ufeffa', start: 1, end: 6 };
    expect(await next(follow(utf16le('\ufeffa\nb\n'), { after }).lines)).toBe('a');
  });

  test.each([{ last: 0 }, { last: 9 }, { start: 0 }, { start: 6 }])(
    'wins over %j',
    async (rival) => {
      expect(await next(follow('a\nb\nc\nd\n', { after: saved, ...rival }).lines)).toBe('c');
      expect(await next(follow('x\ny\nz\nw\n', { after: saved, ...rival }).lines)).toBe('x');
    },
  );

  describe.each([
    ['a\nb\nc\n', 'c'],
    ['x\ny\nz\n', 'x'],
  ])('is looked for in %j, which comes later', (content, first) => {
    test.each([
      ['to a path that was missing', () => {}],
      ['in place of an empty file', (file) => fs.writeFileSync(file, '')],
    ])('%s', async (_, prepare) => {
      const file = `${folder}/mounted.log`;
      fs.rmSync(file, { force: true });
      prepare(file);
      const lines = followLines(file, { after: saved, ifMissing: 'wait', interval: 1 });
      const { pull } = await pending(lines);
      fs.writeFileSync(`${file}.new`, content);
      fs.renameSync(`${file}.new`, file);
      expect(await pull).toBe(first);
      await lines.return();
    });

    test('to a file that was empty', async () => {
      const { lines, append } = follow('', { after: saved });
      const { pull } = await pending(lines);
      append(content);
      expect(await pull).toBe(first);
    });
  });

  test('is not looked for in the files that follow', async () => {
    const { file, lines, append } = follow('a\nb\nc\n', { after: saved });
    await next(lines);
    fs.rmSync(file);
    append('a\nb\nc\n');
    expect(await next(lines)).toBe('a');
  });

  test('the last line waits for the next', async () => {
    const { lines, append } = follow('a\nb\n', { after: saved });
    const { pull } = await pending(lines);
    append('c\n');
    expect(await pull).toBe('c');
  });

  test('is found far into a file, whatever maxLineBytes is', async () => {
    const after = { text: 'b', start: 200, end: 202 };
    const { lines } = follow(`${'a\n'.repeat(100)}b\nc\n`, { after, maxLineBytes: 1 });
    expect(await next(lines)).toBe('c');
  });

  test('counts bytes, in any encoding', async () => {
    const after = { text: 'é', start: 2, end: 8 };
    const { lines } = follow(utf16le('\ufeffé\r\nb\r\n'), { after, offsets: true });
    expect(await next(lines)).toEqual({ text: 'b', start: 8, end: 14 });
  });
});

describe('last', () => {
  test('counts the lines that match, and not those that only hold the required text', async () => {
    const { lines } = follow('ERROR a\nERROR b\nno ERROR\n', { last: 2, matching: /^ERROR/ });
    expect(await nextN(lines, 2)).toEqual(['ERROR a', 'ERROR b']);
  });

  test('may start with an empty line', async () => {
    expect(await nextN(follow('a\n\nb\n', { last: 2 }).lines, 2)).toEqual(['', 'b']);
  });

  test('reads only the end of the file', async () => {
    const { lines } = follow(numbered(200_000), { last: 1 });
    const read = jest.spyOn(fs, 'read');
    await next(lines);
    expect(bytesAskedOf(read)).toBeLessThan(300_000);
  });
});

describe('in reserved space', () => {
  test('the first pull decides which lines are old', async () => {
    const { file, lines } = follow(bytes('a\nb\n', Buffer.alloc(3e6)), { last: 1 });
    const given = nextN(lines, 2);
    fs.writeFileSync(file, 'a\nb\nc\n', { flag: 'r+' });
    expect(await given).toEqual(['b', 'c']);
  });

  test('the old lines after a hole are not given', async () => {
    const { lines, append } = follow(bytes(Buffer.alloc(5000), 'a\nb\n'));
    const pull = next(lines);
    append('c\n');
    expect(await pull).toBe('c');
  });

  test('the last lines are found between a hole and reserved space', async () => {
    const content = bytes(Buffer.alloc(3e6), 'a\nb\n', Buffer.alloc(1e6));
    expect(await next(follow(content, { last: 1 }).lines)).toBe('b');
  });

  test('a hole is no part of the last lines', async () => {
    const { lines } = follow(bytes(Buffer.alloc(5000), 'a\nb\n'), { last: 9, maxLineBytes: 9 });
    expect(await nextN(lines, 2)).toEqual(['a', 'b']);
  });
});

test('start between a CR and its LF gives no empty line', async () => {
  expect(await next(follow('a\r\nb\r\n', { start: 2 }).lines)).toBe('b');
});

test('start inside a first line that is unfinished skips that line', async () => {
  const { lines, append } = follow('abc', { start: 1 });
  const pull = next(lines);
  append('d\ne\n');
  expect(await pull).toBe('e');
});

test('start past the end waits at the end', async () => {
  const { lines, append } = follow('a\n', { start: 5000 });
  const pull = next(lines);
  append('b\n');
  expect(await pull).toBe('b');
});

test('a truncation during the search for the last lines starts it again', async () => {
  const { file, lines } = follow(numbered(50_000), { last: 40_000, maxLineBytes: 99 });
  const pull = next(lines);
  fs.writeFileSync(file, 'new\n');
  expect(await pull).toBe('new');
});

test('a line among the last that is too long is an error', () =>
  expect(
    next(follow('x'.repeat(99) + '\na\n', { last: 2, maxLineBytes: 9, blockSize: 4 }).lines),
  ).rejects.toThrow('maxLineBytes'));

test('a long line of NULs that start is in is passed over', async () => {
  const content = Buffer.concat([Buffer.from('a\n'), Buffer.alloc(3000), Buffer.from('\nb\n')]);
  expect(await next(follow(content, { start: 300, maxLineBytes: 2000 }).lines)).toBe('b');
});
