import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { followLines } from '../../../src/node';
import { bytes, passesSoon, numbered, onLinux, openIn, utf16le } from '../../support/files';
import { bytesAskedOf, folder, follow, next, nextN, pending, save } from '../../support/followers';

describe('where it begins', () => {
  test.each([
    [{}, []],
    [{ last: 1 }, ['c ERROR']],
    [{ last: 9 }, ['a ERROR', 'b', 'c ERROR']],
    [{ last: Infinity }, ['a ERROR', 'b', 'c ERROR']],
    [{ last: 2, matching: 'ERROR' }, ['a ERROR', 'c ERROR']],
    [{ start: 0 }, ['a ERROR', 'b', 'c ERROR']],
    [{ start: 8 }, ['b', 'c ERROR']],
    [{ start: 9 }, ['c ERROR']],
  ])('%j gives %j, and then the line that was being written', async (options, backlog) => {
    const { lines, append } = follow('a ERROR\nb\nc ERROR\nd ER', options);
    const given = nextN(lines, backlog.length + 1);
    await sleep(5);
    append('ROR\n');
    expect(await given).toEqual([...backlog, 'd ERROR']);
  });

  test('the first pull decides which lines are old, and not the call', async () => {
    const { lines, append } = follow('a\n');
    append('b\n');
    const pull = next(lines);
    append('c\n');
    expect(await pull).toBe('c');
  });

  test('the end of a line can be passed as start, to resume', async () => {
    const first = follow('é\r\nb\n', { start: 0, offsets: true });
    expect(await next(first.lines)).toEqual({ text: 'é', start: 0, end: 4 });
    expect(await followLines(first.file, { start: 4 }).first()).toBe('b');
  });
});

describe('a write that stops early', () => {
  test('inside a character gives no line yet', async () => {
    const { lines, append } = follow(bytes('caf', [0xc3]));
    const { pull } = await pending(lines);
    append(bytes([0xa9], '\n'));
    expect(await pull).toBe('café');
  });

  test('inside a CRLF gives no empty line', async () => {
    const { lines, append } = follow('a\r', { last: 1 });
    expect(await next(lines)).toBe('a');
    const { pull } = await pending(lines);
    append('\nb\r\n');
    expect(await pull).toBe('b');
  });

  test('inside a byte-order mark still shows the encoding', async () => {
    const content = utf16le('\ufeffé\r\nb\r\n');
    const { lines, append } = follow(content.subarray(0, 1));
    const { pull } = await pending(lines);
    append(content.subarray(1));
    expect(await pull).toBe('é');
    expect(await next(lines)).toBe('b');
  });
});

describe('a rotation', () => {
  test('reads the old file on until the new one has content', async () => {
    const { file, lines, append } = follow('a\n', { last: 1 });
    await next(lines);
    fs.renameSync(file, `${file}.1`);
    append('');
    const { pull } = await pending(lines);
    fs.appendFileSync(`${file}.1`, 'late\nunfinished');
    expect(await pull).toBe('late');
    append('new\n');
    expect(await nextN(lines, 2)).toEqual(['unfinished', 'new']);
  });

  test('waits for a path that has gone', async () => {
    const { file, lines, append } = follow('a\n', { last: 1 });
    await next(lines);
    fs.unlinkSync(file);
    const { pull } = await pending(lines);
    append('new\n');
    expect(await pull).toBe('new');
  });

  test('by truncation is seen even if the file has grown past the old offset', async () => {
    const { file, lines } = follow('old\n', { last: 1, offsets: true });
    await next(lines);
    fs.writeFileSync(file, 'new one\nnew two\n');
    expect(await next(lines)).toEqual({ text: 'new one', start: 0, end: 8 });
  });
});

describe('the path', () => {
  test("with ifMissing: 'wait' may appear later, and all its lines are then given", async () => {
    const file = `${folder}/later/app.log`;
    const lines = followLines(file, { ifMissing: 'wait', last: 1, interval: 1 });
    const { pull } = await pending(lines);
    fs.mkdirSync(`${folder}/later`);
    fs.writeFileSync(file, 'a\nb\n');
    expect(await pull).toBe('a');
    expect(await lines.first()).toBe('b');
  });

  test("with ifMissing: 'wait' must still be a regular file", () =>
    expect(followLines(folder, { ifMissing: 'wait' }).next()).rejects.toThrow(/regular|EISDIR/));

  test.each([String, Buffer.from])('is resolved once if it is relative: %#', async (spell) => {
    const file = save('a\n', 'relative.log');
    jest.spyOn(process, 'cwd').mockReturnValue(folder);
    const lines = followLines(spell('relative.log'), { last: 1, interval: 1 });
    jest.restoreAllMocks();
    expect(await next(lines)).toBe('a');
    fs.rmSync(file);
    save('b\n', 'relative.log');
    expect(await lines.first()).toBe('b');
  });
});

describe('a slow consumer', () => {
  test('causes no read and no timer between pulls', async () => {
    const { lines, append } = follow('a\n', { last: 1 });
    await next(lines);
    const read = jest.spyOn(fs, 'read');
    const timer = jest.spyOn(globalThis, 'setTimeout');
    append('b\n');
    await sleep(30);
    expect(read).not.toHaveBeenCalled();
    expect(timer).not.toHaveBeenCalled();
  });

  test('leaves no timer when it is closed during a wait', async () => {
    const stop = new AbortController();
    const setTimer = jest.spyOn(globalThis, 'setTimeout');
    const clearTimer = jest.spyOn(globalThis, 'clearTimeout');
    const { pull } = await pending(follow('', { interval: 1000, signal: stop.signal }).lines);
    const timer = setTimer.mock.results.at(-1).value;
    stop.abort('stopped');
    await expect(pull).rejects.toBe('stopped');
    expect(clearTimer).toHaveBeenCalledWith(timer);
  });

  test('sleeps longer and longer, up to the interval', async () => {
    const setTimer = jest.spyOn(globalThis, 'setTimeout');
    const delays = () => setTimer.mock.calls.map(([, delay]) => delay);
    const { lines, append } = follow('', { interval: 3 });
    const pull = next(lines);
    // Not by `passesSoon`, whose own timers the spy would record.
    while (delays().length < 4) await sleep(5);
    append('a\n');
    await pull;
    expect(delays().slice(0, 4)).toEqual([1, 2, 3, 3]);
    expect(Math.max(...delays())).toBeLessThanOrEqual(3);
  });

  test('reads a backlog one block at a time', async () => {
    const { lines } = follow(numbered(200_000), { start: 0 });
    const read = jest.spyOn(fs, 'read');
    await nextN(lines, 10);
    expect(bytesAskedOf(read)).toBeLessThan(100_000);
  });
});

describe('bad input', () => {
  test.each([
    [{ last: 1, start: 0 }, TypeError, 'last or start, not both'],
    [{ last: -1, after: { text: '', start: 0, end: 1 } }, RangeError, '{ last }) needs a count'],
    [{ after: 'a line' }, TypeError, 'Pass { offsets: true }'],
    [{ after: null }, TypeError, '{ text, start, end }'],
    [{ after: { start: 0, end: 1 } }, TypeError, '{ text, start, end }'],
    [{ after: { text: '', start: 2, end: 1 } }, TypeError, '{ text, start, end }'],
    [{ after: { text: '', start: -1, end: 1 } }, TypeError, '{ text, start, end }'],
    [{ after: { text: '', start: 0, end: '1' } }, TypeError, '{ text, start, end }'],
    [{ ifMissing: true }, TypeError, "{ ifMissing }) needs 'throw' or 'wait'"],
    [{ last: -1 }, RangeError, '{ last }) needs a count'],
    [{ interval: -1 }, RangeError, '{ interval }) needs 0 to'],
    [{ interval: '5' }, TypeError, '{ interval }) needs 0 to'],
    [{ end: 5 }, TypeError, 'has no option end'],
    [{ matching: () => true }, TypeError, 'For a function, use .filter()'],
  ])('%p is refused at the call', (options, type, message) => {
    expect(() => followLines('app.log', options)).toThrow(type);
    expect(() => followLines('app.log', options)).toThrow(message);
  });

  test('a descriptor is refused at the call', () => {
    expect(() => followLines(0)).toThrow('A descriptor cannot show that its file was rotated');
  });

  test.each([
    ['missing', () => `${folder}/missing.log`, /ENOENT/],
    ['compressed', () => save(gzipSync('a\n')), /is a gzip file/],
    ['a folder', () => folder, /not a regular file|EISDIR/],
  ])('a path that is %s is an error at the first pull', (_, pathOf, message) =>
    expect(followLines(pathOf()).next()).rejects.toThrow(message),
  );

  test('the back cannot be read', () => {
    expect(() => follow('').lines.last()).toThrow(TypeError);
  });
});

onLinux('descriptors', () => {
  test('a named pipe is refused without waiting for a writer', async () => {
    execFileSync('mkfifo', [`${folder}/pipe`]);
    await expect(followLines(`${folder}/pipe`).next()).rejects.toThrow('use fileLinesAsync()');
    expect(openIn(folder)).toBe(0);
  });

  test('an abort closes the old file and its successor', async () => {
    const stop = new AbortController();
    const { file, lines, append } = follow('', { signal: stop.signal });
    const { pull } = await pending(lines);
    fs.renameSync(file, `${file}.1`);
    append('');
    await passesSoon(() => expect(openIn(folder)).toBe(2));
    stop.abort('stopped');
    await expect(pull).rejects.toBe('stopped');
    await passesSoon(() => expect(openIn(folder)).toBe(0));
  });
});
