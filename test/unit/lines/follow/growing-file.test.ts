import fs from 'node:fs';
import { bytes, numbered, utf16be, utf16le } from '../../../support/files';
import { bytesAskedOf, follow, next, nextN, pending, writeAt } from '../../../support/followers';

describe('NULs at the end', () => {
  test('become lines, with no replay', async () => {
    const { file, lines } = follow(numbered(1000));
    for (const line of ['ab', 'cd']) {
      const { size } = fs.statSync(file);
      fs.truncateSync(file, size + 3);
      const { pull } = await pending(lines);
      writeAt(file, size, `${line}\n`);
      expect(await pull).toBe(line);
    }
  });

  test('do not count towards maxLineBytes, and are not read again at every check', async () => {
    const { file, lines } = follow('a\nb', { maxLineBytes: 9 });
    fs.truncateSync(file, 8e6);
    const read = jest.spyOn(fs, 'read');
    const { pull } = await pending(lines);
    writeAt(file, 3, 'c\n');
    expect(await pull).toBe('bc');
    expect(bytesAskedOf(read)).toBeLessThan(16e6);
  });

  test('are no part of the unfinished line that a rotation gives', async () => {
    const { file, lines, append } = follow('a\nb\0\0\0', { last: 1 });
    await next(lines);
    fs.renameSync(file, `${file}.1`);
    append('c\n');
    expect(await nextN(lines, 2)).toEqual(['b', 'c']);
  });

  test('are part of a line once there is text after them', async () => {
    const line = `a${'\0'.repeat(100_000)}b`;
    expect(await next(follow(`${line}\n`, { start: 0 }).lines)).toBe(line);
  });

  test('are read again if the read overtook a write', async () => {
    const { lines, append } = follow('a\n', { last: 1 });
    await next(lines);
    append('bcd\n');
    const { read } = fs;
    jest
      .spyOn(fs, 'read')
      .mockImplementationOnce((fd, into, offset, length, at, done) =>
        read(fd, into, offset, length, at, (error, count) => done(error, count, (into[0] = 0))),
      );
    expect(await next(lines)).toBe('bcd');
  });
});

describe('a truncation', () => {
  test.each([4, 3e6])('that leaves a hole of %d bytes gives the lines after it', async (hole) => {
    const { file, lines } = follow('ERROR 1\n', {
      last: 1,
      matching: /^ERROR/,
      maxLineBytes: 99,
      offsets: true,
    });
    await next(lines);
    fs.truncateSync(file);
    writeAt(file, hole, 'ERROR 2\n');
    expect(await next(lines)).toEqual({ text: 'ERROR 2', start: hole, end: hole + 8 });
  });

  test('that leaves a hole which is filled only later gives the lines too', async () => {
    const { file, lines } = follow('a\n', { last: 1 });
    await next(lines);
    fs.truncateSync(file);
    fs.truncateSync(file, 2e6);
    const { pull } = await pending(lines);
    writeAt(file, 1e6, 'b\n');
    expect(await pull).toBe('b');
  });

  test('of a file with reserved space is followed at once', async () => {
    const { file, lines } = follow(bytes('a\n', Buffer.alloc(8e6)), { last: 1 });
    await next(lines);
    fs.truncateSync(file);
    writeAt(file, 5000, 'b\n');
    const sleep = jest.spyOn(globalThis, 'setTimeout');
    expect(await next(lines)).toBe('b');
    expect(sleep).not.toHaveBeenCalled();
  });

  test('whose hole is filled from the middle to past its end loses no line', async () => {
    const { file, lines } = follow(Buffer.alloc(4e6), { interval: 100 });
    const { pull } = await pending(lines);
    writeAt(file, 4e6 - 2, 'b\nc\n');
    expect(await pull).toBe('b');
  });

  test.each([
    [utf16le, 0],
    [utf16le, 500],
    [utf16be, 0],
    [utf16be, 500],
  ])('keeps the encoding: %#', async (encode, hole) => {
    const { file, lines } = follow(encode('\ufeffERROR 1\n'), { last: 1, matching: 'ERROR' });
    await next(lines);
    fs.truncateSync(file);
    writeAt(file, hole, encode('ERROR 2\n'));
    expect(await next(lines)).toBe('ERROR 2');
  });

  test('heeds a new byte-order mark', async () => {
    const { file, lines } = follow(utf16le('\ufeffa\n'), { last: 1 });
    await next(lines);
    fs.writeFileSync(file, '\ufeffé\n');
    expect(await next(lines)).toBe('é');
  });

  test.each([
    ['first', 0],
    ['last', 8885],
  ])('is seen though only the %s KiB differs', async (_, position) => {
    const { file, lines } = follow(numbered(1000), { start: 0 });
    await nextN(lines, 1000);
    writeAt(file, position, 'X');
    expect(await next(lines)).toMatch(/^.ine 0$/);
  });

  test.each([0, 8885])('is seen in old lines that were never given: %d', async (position) => {
    const { file, lines } = follow(numbered(1000));
    const pull = next(lines);
    writeAt(file, position, 'X');
    expect(await pull).toMatch(/^.ine 0$/);
  });
});

describe('an unfinished line', () => {
  test('may be overwritten', async () => {
    const { file, lines } = follow('a\n10%');
    const { pull } = await pending(lines);
    writeAt(file, 2, 'done\n');
    expect(await pull).toBe('done');
  });

  test.each([0, 50_000, 99_998])('may be overwritten at %d, though it is long', async (offset) => {
    const { file, lines } = follow(`a\n${'x'.repeat(100_000)}`);
    const { pull } = await pending(lines);
    writeAt(file, 2 + offset, 'y\n');
    expect(await pull).toBe(`${'x'.repeat(offset)}y`);
  });

  test('may be cut short, though it is long', async () => {
    const { file, lines, append } = follow(`a\n${'x'.repeat(100_000)}`);
    const { pull } = await pending(lines);
    fs.truncateSync(file, 5);
    append('\n');
    expect(await pull).toBe('xxx');
  });

  test('is an error once it is too long', () =>
    expect(next(follow(`a\n${'x'.repeat(99)}`, { maxLineBytes: 9 }).lines)).rejects.toThrow(
      'more than 9 bytes, at byte offset 2',
    ));

  test("is left out at a rotation with unfinished: 'skip', unless it stops at a CR", async () => {
    const options = { last: 1, unfinished: 'skip', offsets: true };
    const { file, lines, append } = follow('a\nb', options);
    await next(lines);
    fs.renameSync(file, `${file}.1`);
    append('c\nd\r');
    expect(await next(lines)).toMatchObject({ text: 'c' });
    fs.renameSync(file, `${file}.1`);
    append('e\n');
    expect(await next(lines)).toMatchObject({ text: 'd' });
  });
});

test('with offsets, a line that stops at a CR waits for the byte that shows its end', async () => {
  const { lines, append } = follow('a\rb\r', { start: 0, offsets: true });
  await next(lines);
  const { pull } = await pending(lines);
  append('\n');
  expect(await pull).toEqual({ text: 'b', start: 2, end: 5 });
});

test('a first line that is empty is given', async () => {
  expect(await next(follow('\na\n', { start: 0 }).lines)).toBe('');
});

test('a byte-order mark with no line yet is enough for the encoding to survive', async () => {
  const { file, lines } = follow(utf16le('\ufeff'));
  const pull = next(lines);
  fs.writeFileSync(file, utf16le('上\n'));
  expect(await pull).toBe('上');
});

test('a rewrite that keeps the byte-order mark is seen', async () => {
  const { file, lines } = follow('\ufeffold\n', { start: 0 });
  expect(await next(lines)).toBe('old');
  fs.writeFileSync(file, '\ufeffnew\nmore\n');
  expect(await next(lines)).toBe('new');
});

test('a NUL that starts big-endian text is no hole', async () => {
  await expect(next(follow(utf16be('one\ntwo\n'), { start: 0 }).lines)).rejects.toThrow(/16be/i);
});

test('a line that spans blocks far into the file is measured from its own start', async () => {
  const options = { start: 0, blockSize: 4, maxLineBytes: 30 };
  const { lines } = follow('0123456789\n'.repeat(5), options);
  expect(await nextN(lines, 5)).toEqual(Array(5).fill('0123456789'));
});

test('NULs that make a line too long are not held in memory', async () => {
  const { lines } = follow(bytes('a\nb', Buffer.alloc(8e6), 'c\n'), { start: 0, maxLineBytes: 99 });
  const read = jest.spyOn(fs, 'read');
  await expect(nextN(lines, 2)).rejects.toThrow('maxLineBytes');
  expect(Math.max(...read.mock.calls.map((call) => call[3]))).toBeLessThan(2e6);
});

describe('a backlog that changes before it has all been read', () => {
  const options = { start: 0, blockSize: 8 };

  test.each([
    ['is cut inside a line that was read in part', 'aaaa\nxyzzy\nnew\n', ['xyzzy', 'new']],
    ['ends in an unfinished line', 'aaaa\nbbbb\nccccc', ['bbbb']],
    ['is shorter', 'aaaa\nbbbb\ncc', ['bbbb']],
  ])('and %s gives only lines that the file has had', async (_, content, rest) => {
    const { file, lines } = follow('aaaa\nbbbb\ncccc\n', options);
    expect(await next(lines)).toBe('aaaa');
    fs.writeFileSync(file, content);
    expect(await nextN(lines, rest.length)).toEqual(rest);
    const { pull } = await pending(lines);
    fs.appendFileSync(file, '!\n');
    expect(await pull).toBe(`${content.split('\n').at(-1)}!`);
  });
});
