import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { bytes, numbered, passesSoon } from '../../../support/files';
import { bytesAskedOf, follow, next, pending } from '../../../support/followers';

const NULS = Buffer.alloc(8e6);
const LONG_LINE = 'x'.repeat(4e6);

describe('the first pull', () => {
  test.each([
    ['a hole', bytes(NULS, 'a\n'), { last: 1 }],
    ['reserved space', bytes('a\n', NULS), { last: 1 }],
    ['both', bytes(NULS, 'a\n', NULS), { last: 1 }],
    ['a long unfinished line', `a\n${LONG_LINE}`, { last: 1 }],
    ['a long line that start is in', `${LONG_LINE}\na\n`, { start: 4e6 }],
    [
      'a long line to resume after',
      `${LONG_LINE}\na\n`,
      { after: { text: LONG_LINE, start: 0, end: 4e6 + 1 } },
    ],
  ])('blocks for one block at most, in a file with %s', async (_, content, options) => {
    const { lines } = follow(content, options);
    const readSync = jest.spyOn(fs, 'readSync');
    const pull = next(lines);
    expect(bytesAskedOf(readSync)).toBeLessThanOrEqual(65_536);
    expect(await pull).toBe('a');
  });

  test('stops reading at an abort', async () => {
    const stop = new AbortController();
    const { file, lines } = follow('a\n', { last: 1, signal: stop.signal });
    fs.truncateSync(file, 2e8);
    const read = jest.spyOn(fs, 'read');
    const pull = next(lines);
    stop.abort('stopped');
    await expect(pull).rejects.toBe('stopped');
    await sleep(20);
    expect(read.mock.calls.length).toBeLessThanOrEqual(1);
  });
});

describe('an idle follower', () => {
  let stop;
  beforeEach(() => void (stop = new AbortController()));
  afterEach(() => stop.abort());
  const leaveWaiting = (content) =>
    next(follow(content, { signal: stop.signal }).lines).catch(() => {});

  /** Waits for so many of its pauses. Not by `passesSoon`, whose own timers would count. */
  async function forPauses(count) {
    const setTimer = jest.spyOn(globalThis, 'setTimeout');
    setTimer.mockClear();
    while (setTimer.mock.calls.length < count) await sleep(2);
    return setTimer.mock.calls.length;
  }

  test.each([
    ['a long unfinished line', `a\n${LONG_LINE}`],
    ['reserved space', bytes('a\n', NULS)],
    ['both', bytes('a\n', LONG_LINE, NULS)],
    ['a first line that is unfinished, amid NULs', bytes(NULS, 'a', NULS)],
  ])('reads a few KiB for each pause, in a file that ends in %s', async (_, content) => {
    void leaveWaiting(content);
    await forPauses(3);
    const read = jest.spyOn(fs, 'read');
    const pauses = await forPauses(20);
    expect(bytesAskedOf(read) / pauses).toBeLessThan(12_000);
  });

  test.each([
    ['many lines', numbered(1000)],
    ['a short unfinished line', 'a\nb'],
    ['nothing', ''],
  ])(
    'does not block, and reads at most 3 KiB for each pause, in a file of %s',
    async (_, content) => {
      void leaveWaiting(content);
      await forPauses(3);
      const read = jest.spyOn(fs, 'read');
      const blocking = ['readSync', 'statSync', 'fstatSync'].map((name) => jest.spyOn(fs, name));
      const pauses = await forPauses(50);
      expect(bytesAskedOf(read) / pauses).toBeLessThan(3072);
      expect(blocking.flatMap((call) => call.mock.calls)).toEqual([]);
    },
  );

  test('that is closed during a stat sets no further timer', async () => {
    const stat = jest.spyOn(fs, 'stat');
    const { file, lines } = follow('a\n', { signal: stop.signal });
    const { pull } = await pending(lines);
    let answer;
    stat.mockImplementation(
      (_, options, done) => (answer = () => done(null, fs.statSync(file, options))),
    );
    await passesSoon(() => expect(answer).toBeDefined());
    stop.abort('stopped');
    await expect(pull).rejects.toBe('stopped');
    const setTimer = jest.spyOn(globalThis, 'setTimeout');
    answer();
    expect(setTimer).not.toHaveBeenCalled();
  });
});

test('catching up makes longer and longer reads, and reads each byte about once', async () => {
  const content = `${numbered(1e6)}ERROR\n`;
  const { lines } = follow(content, { start: 0, matching: 'ERROR' });
  const read = jest.spyOn(fs, 'read');
  expect(await next(lines)).toBe('ERROR');
  expect(read.mock.calls.length).toBeLessThan(60);
  expect(bytesAskedOf(read)).toBeLessThan(1.01 * content.length);
});
