import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { configure } from '../../../src';
import { fileLines, fileLinesAsync } from '../../../src/node';
import {
  expectNothingOpen,
  failure,
  numbered,
  onLinux,
  openIn,
  scratchFolder,
} from '../../support/files';
import { collectGarbage, eventually } from '../../support/memory';
import { Boom, item, upTo } from '../../support/sources';

const { folder, save } = scratchFolder();
afterEach(() => jest.restoreAllMocks());

describe.each([fileLines, fileLinesAsync])('%p', (open) => {
  test('reads what only looks like a URL', async () => {
    const { href, protocol } = pathToFileURL(save('a', 'with space.txt'));
    expect(await open({ href, protocol }).last()).toBe('a');
  });

  test('reads a descriptor from its start, and leaves it open', async () => {
    const descriptor = fs.openSync(save('a\nb\n'));
    expect(await open(descriptor).last()).toBe('b');
    expect(await open(descriptor).toArray()).toEqual(['a', 'b']);
    expect(() => fs.closeSync(descriptor)).not.toThrow();
    for (const bad of [-1, 1.5, null]) expect(() => open(bad)).toThrow(/or an open descriptor/);
  });

  test.each([
    ['next', 'count'],
    ['next', 'last'],
    ['nextLast', 'first'],
  ])('a file replaced in place after %s is an error for %s', async (pull, consumer) => {
    const lines = open(save(numbered(50)), { blockSize: 16 });
    await lines[pull]();
    save(numbered(99).toUpperCase());
    await failure(() => lines[consumer]()).toThrow(/was replaced while it was being read/);
    expectNothingOpen(folder);
  });

  test('a file replaced in place is an error though its header stays the same', async () => {
    const header = `${'#'.repeat(200)}\n`;
    const lines = open(save(header + numbered(500)), { blockSize: 512 });
    await lines.next();
    save(header + numbered(999).toUpperCase());
    await failure(() => lines.count()).toThrow(/first bytes have changed/);
  });

  test('a file that is renamed away is read to its end', async () => {
    const file = save(numbered(50));
    const lines = open(file, { blockSize: 16 });
    await lines.next();
    fs.renameSync(file, `${file}.1`);
    save('new\n');
    expect(await lines.last()).toBe('line 49');
  });

  test('kept lines do not hold their blocks', async () => {
    // A block at a time, as freeing one large text would hide what the lines hold.
    const file = save('');
    const block = `keep this line of the block\n${'x'.repeat(65_000)}\n`;
    for (let blocks = 0; blocks < 200; blocks++) fs.appendFileSync(file, block);
    const used = () => (collectGarbage(), process.memoryUsage().heapUsed);
    const before = used();
    const kept = await open(file)
      .filter((line) => line.startsWith('keep'))
      .toArray();
    expect(used() - before).toBeLessThan(3e6);
    expect(kept).toHaveLength(200);
  });

  onLinux('descriptors', () => {
    test.each([
      (lines) => lines.nextLast(),
      (lines) => lines.unpack(1, 1),
      (lines) => lines.splitAt(1)[0].toArray(),
      (lines) => lines.tee()[0].first(),
    ])('a file that is dropped after %s is closed', async (read) => {
      const file = save(numbered(50));
      for (let n = 0; n < 20; n++) await read(open(file, { blockSize: 16 }));
      await eventually(() => openIn(folder) === 0);
      expect(openIn(folder)).toBe(0);
    });

    test('a closed file is not closed again when it is collected', async () => {
      await open(save('a\nb\n')).first();
      const reused = fs.openSync(save('other'));
      for (let n = 0; n < 5; n++) await sleep(1, collectGarbage());
      expect(() => fs.closeSync(reused)).not.toThrow();
    });
  });

  onLinux('a pipe that stays open', () => {
    let pipe, writer;
    beforeEach(() => {
      pipe = path.join(folder, 'pipe');
      execFileSync('mkfifo', [pipe]);
      writer = fs.openSync(pipe, 'r+');
    });
    afterEach(() => (fs.closeSync(writer), fs.rmSync(pipe)));

    test.each([
      ['\na\n', {}, ['', 'a']],
      ['a\r', {}, ['a']],
      ['1\n2\n3\n', { sortedBy: Number, from: 2, to: 3 }, ['2', undefined]],
      ['a\nb\n', { end: 4 }, ['a', 'b', undefined]],
    ])('gives the lines of %j at once', async (text, options, expected) => {
      fs.writeSync(writer, text);
      const lines = open(pipe, options);
      for (const line of expected) expect((await lines.next()).value).toBe(line);
      await lines.return();
    });

    test('joins a CRLF that comes in two writes', async () => {
      const lines = open(pipe);
      fs.writeSync(writer, 'a\r');
      expect(await lines.next()).toEqual(item('a'));
      fs.writeSync(writer, '\nb\n');
      expect(await lines.first()).toBe('b');
    });
  });
});

test('a pipe may carry gzip', () => {
  const file = save(gzipSync(numbered(9999)));
  jest.spyOn(fs, 'fstatSync').mockReturnValue(Object.assign(fs.statSync(file), { size: 0 }));
  expect(fileLines(file, { blockSize: 99 }).last()).toBe('line 9998');
});

const failing = (code) => () => {
  throw Object.assign(new Error(code), { code });
};

test('a non-blocking descriptor is tried again, and EOF is an end', () => {
  const file = save('a\nb');
  const { readSync } = fs;
  jest.spyOn(fs, 'fstatSync').mockReturnValue(Object.assign(fs.statSync(file), { size: 0 }));
  const answers = [failing('EAGAIN'), failing('EAGAIN'), readSync, failing('EOF'), failing('EIO')];
  jest.spyOn(fs, 'readSync').mockImplementation((...args) => answers.shift()(...args));
  expect(fileLines(file).toArray()).toEqual(['a', 'b']);
  expect(() => fileLines(file).toArray()).toThrow('EIO');
});

test('a socket named by its descriptor is read through that descriptor', () => {
  const descriptor = fs.openSync(save('a\n'));
  jest.spyOn(fs, 'openSync').mockImplementation(failing('ENXIO'));
  for (const name of ['/dev/fd', '/proc/self/fd', 'file:///dev/fd']) {
    expect(fileLines(`${name}/${descriptor}`).toArray()).toEqual(['a']);
  }
  expect(() => fileLines(`/tmp/dev/fd/${descriptor}`).toArray()).toThrow('ENXIO');
  fs.closeSync(descriptor);
});

onLinux('aborting fileLinesAsync', () => {
  test.each(upTo(8))('closes the file, %d turns into a pull', async (turns) => {
    const stop = new AbortController();
    const lines = fileLinesAsync(save(numbered(500)), { blockSize: 16, signal: stop.signal });
    const counted = lines.count().catch((error) => error);
    for (let turn = 0; turn < turns; turn++) await new Promise(setImmediate);
    stop.abort(new Boom());
    expect(await counted).toBeInstanceOf(Boom);
    for (let tries = 0; tries < 3 || (tries < 999 && openIn(folder) > 0); tries++) await sleep(2);
    expect(openIn(folder)).toBe(0);
    expect(lines.size).toBe(0);
  });
});

test('a sparse file, which has no blocks, still has a back', () => {
  const file = save('one\ntwo\n');
  const stats = fs.statSync(file);
  jest.spyOn(fs, 'fstatSync').mockReturnValue(Object.assign(stats, { blocks: 0 }));
  configure({ bufferLimit: 0 });
  expect(fileLines(file).last()).toBe('two');
});

test('a descriptor is named in errors, and 0 is standard input', () => {
  jest.spyOn(fs, 'fstatSync').mockReturnValue(fs.statSync(folder));
  expect(() => fileLines(0).first()).toThrow('Standard input is a directory');
  expect(() => fileLines(7).first()).toThrow('Descriptor 7 is a directory');
});

test('only a descriptor that cannot be opened by name is read as it is', () => {
  const failWith = (code) =>
    jest.spyOn(fs, 'openSync').mockImplementation(() => {
      throw Object.assign(new Error(code), { code });
    });
  failWith('EACCES');
  expect(() => fileLines('/dev/fd/999').first()).toThrow('EACCES');
  failWith('ENXIO');
  expect(() => fileLines('/dev/fd/999/log').first()).toThrow('ENXIO');
});

test('a descriptor with nothing to give is tried after pauses that grow, up to a limit', () => {
  const file = save('one\n');
  const wait = jest.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  const read = jest.spyOn(fs, 'readSync');
  for (let tries = 0; tries < 6; tries++) {
    read.mockImplementationOnce(() => {
      throw Object.assign(new Error(), { code: 'EAGAIN' });
    });
  }
  expect(fileLines(file).first()).toBe('one');
  expect(wait.mock.calls.map((args) => args[3])).toEqual([1, 2, 4, 8, 16, 16]);
});

test('a truncation says which byte is gone, and what to do', () => {
  const file = save(numbered(1000));
  const lines = fileLines(file, { blockSize: 2000 });
  lines.next();
  fs.truncateSync(file, 3000);
  expect(() => lines.count()).toThrow('byte 3000 is gone. Open it again');
});
