import { blobLines } from '../../../../src';
import { fileLines, fileLinesAsync } from '../../../../src/node';
import { bytes, bytesReadFrom, failure, madeUpBlob, scratchFolder } from '../../../support/files';
import { Boom, boom, upTo } from '../../../support/sources';

const { save } = scratchFolder();

describe('a made-up log of a terabyte', () => {
  const WIDTH = 50;
  const lineAt = (n) => `${Math.floor(n / 3)} line ${n}`.padEnd(WIDTH - 1, '.');
  const terabyte = () => {
    const blob = madeUpBlob(1e12, (start, end) => {
      if (blob.reads.length >= 100) throw new Error('It is being scanned, which would never end.');
      const first = Math.floor(start / WIDTH);
      const lines = upTo(Math.ceil(end / WIDTH) - first).map((n) => `${lineAt(first + n)}\n`);
      return bytes(lines.join('')).subarray(start - first * WIDTH, end - first * WIDTH);
    });
    return blob;
  };

  test.each([0, 1, 1_234_567_890, 6_666_666_664])(
    'gives key %d in under 100 reads',
    async (from) => {
      const blob = terabyte();
      const lines = await blobLines(blob, { sortedBy: parseInt, from, to: from + 2 }).toArray();
      expect(lines).toEqual(upTo(6).map((n) => lineAt(3 * from + n)));
      expect(blob.reads.length).toBeLessThan(100);
      expect(bytesReadFrom(blob)).toBeLessThan(2e6);
    },
  );

  test('gives a page before any offset in a few reads', async () => {
    const blob = terabyte();
    const page = await blobLines(blob, { offsets: true, end: 5e11 + 1 }).last();
    expect(page).toEqual({ text: lineAt(1e10), start: 5e11, end: 5e11 + WIDTH });
    expect(blob.reads.length).toBeLessThan(5);
  });
});

const blobOf = (content) =>
  madeUpBlob(content.length, (start, end) => content.subarray(start, end));

const keyed = (low) =>
  upTo(5000)
    .map((n) => `${low + n} entry number ${low + n}\n`)
    .join('');

describe('a long run of keyless lines', () => {
  const FRAMES = 400_000;
  const content = bytes(keyed(0), '\tat frame\n'.repeat(FRAMES), keyed(5000));

  async function search(bounds, consume) {
    const blob = blobOf(content);
    let calls = 0;
    const sortedBy = (line) => (calls++, parseInt(line));
    const result = await consume(blobLines(blob, { sortedBy, ...bounds }));
    return { result, calls, share: bytesReadFrom(blob) / content.length };
  }

  test.each([10, 4000, 6000, 9990])(
    'is not read for a window at %d, away from it',
    async (from) => {
      const { result, calls, share } = await search({ from, to: from + 10 }, (lines) =>
        lines.count(),
      );
      expect(result).toBe(10);
      expect(calls).toBeLessThan(50_000);
      expect(share).toBeLessThan(0.35);
    },
  );

  test.each([
    ['in the window', 4999, (lines) => lines.count(), FRAMES + 1],
    ['just before the window', 5000, (lines) => lines.count(), 1],
    ['just before the window, from the back', 5000, (lines) => lines.reverse().count(), 1],
  ])('is read once if it is %s', async (_, from, consume, count) => {
    const { result, calls, share } = await search({ from, to: from + 1 }, consume);
    expect(result).toBe(count);
    expect(calls).toBeLessThan(1.25 * FRAMES);
    expect(share).toBeLessThan(1.5);
  });

  test('has its keys looked for once if it is given from the back', async () => {
    const { result, calls } = await search({ from: 4999, to: 5000 }, (lines) =>
      lines.reverse().count(),
    );
    expect(result).toBe(FRAMES + 1);
    expect(calls).toBeLessThan(1.25 * FRAMES);
  });
});

test('a run of long keyless lines is not read either', async () => {
  const blob = blobOf(bytes(keyed(0), `\t${'.'.repeat(8000)}\n`.repeat(2000), keyed(5000)));
  expect(await blobLines(blob, { sortedBy: parseInt, from: 10, to: 20 }).count()).toBe(10);
  expect(bytesReadFrom(blob)).toBeLessThan(0.4 * blob.size);
});

test.each([
  ['long traces', (n) => `${n}\n${'\tat frame\n'.repeat(1000)}`, 2000],
  ['long lines', (n) => `${n} ${'.'.repeat(300_000)}\n`, 150],
])('a log of %s is still searched, and not read', async (_, entryOf, entries) => {
  const blob = blobOf(bytes(upTo(entries).map(entryOf).join('')));
  const from = 0.7 * entries;
  expect(await blobLines(blob, { sortedBy: parseInt, from, to: from + 1 }).first()).toMatch(
    `${from}`,
  );
  expect(bytesReadFrom(blob)).toBeLessThan(blob.size / 2);
});

const OPENERS = {
  fileLines: (content, options) => fileLines(save(content), options),
  fileLinesAsync: (content, options) => fileLinesAsync(save(content), options),
  blobLines: (content, options) => blobLines(new Blob([content]), options),
};

describe.each(Object.entries(OPENERS))('%s', (name, open) => {
  const LOG = 'header\n2 a\n  trace\n2 b\n5 c\n';
  const sortedBy = parseInt;

  test.each([
    [{ from: -9 }, ['2 a', '  trace', '2 b', '5 c']],
    [{ to: -9 }, ['header']],
    [{ from: 2, to: 5 }, ['2 a', '  trace', '2 b']],
    [{ from: 99 }, []],
    [{ from: 5, to: 2 }, []],
    [{ to: 3, start: 11 }, ['  trace', '2 b']],
    [{}, LOG.trimEnd().split('\n')],
  ])('keeps the window %j', async (bounds, lines) => {
    expect(await open(LOG, { sortedBy, ...bounds }).toArray()).toEqual(lines);
  });

  test('a trace at the start of a byte range has the key of the first line of all', async () => {
    const lines = open('2 a\n  trace\n', { sortedBy, from: 2, start: 1 });
    expect(await lines.toArray()).toEqual(['  trace']);
  });

  test('bad bytes outside the window do not spoil it', async () => {
    const content = bytes(...upTo(9).flatMap((n) => [`${n} `, n === 7 ? 'ok' : [0xff], '\n']));
    expect(await open(content, { sortedBy, from: 7, to: 8 }).toArray()).toEqual(['7 ok']);
  });

  test.each([
    [{ start: -1 }, RangeError, '{ start }) needs a byte offset of 0 or more, but got -1'],
    [{ end: NaN }, RangeError, '{ end }) needs a byte offset'],
    [{ end: '9' }, TypeError, '{ end }) needs a byte offset'],
    [{ offsets: 1 }, TypeError, '{ offsets }) needs false or true'],
    [{ newline: '\n' }, TypeError, "{ newline }) needs 'any' or 'lf'"],
    [{ unfinished: true }, TypeError, "{ unfinished }) needs 'keep' or 'skip'"],
    [{ maxInflatedBytes: -1 }, RangeError, '{ maxInflatedBytes }) needs a count'],
    [{ TextDecoder: {} }, TypeError, '{ TextDecoder }) needs a function'],
    [{ from: 1 }, TypeError, '{ sortedBy }) needs a function, but got undefined. The options from'],
    [{ to: 1 }, TypeError, '{ sortedBy }) needs a function'],
    [{ sortedBy: 'time' }, TypeError, '{ sortedBy }) needs a function'],
    [{ sortedBy, from: [1] }, TypeError, 'a string, number, BigInt or Date as from'],
    [{ sortedBy, from: 1, to: '2' }, TypeError, 'a number as to, like from'],
    [{ sortedBy, to: new Date('never') }, RangeError, 'a valid Date as to'],
  ])('refuses %p at the call', (options, type, message) => {
    expect(() => open(LOG, options)).toThrow(type);
    expect(() => open(LOG, options)).toThrow(message);
    expect(() => open(LOG, options)).toThrow(new RegExp(`^${name}\\(`));
  });

  test('a key of another type than the bound is an error, and so is a throw', async () => {
    await failure(() => open(LOG, { sortedBy: String, from: 2 }).first()).toThrow(
      /needs sortedBy to return a number, like from and to, but got the string/,
    );
    await failure(() => open(LOG, { sortedBy: boom, from: 2 }).first()).toThrow(Boom);
  });
});

describe('a faulty blob', () => {
  const content = bytes('one\ntwo\nthree\n'.repeat(20));

  test.each([
    ['a short read', (start, end) => content.subarray(start, end - 1), /gave 63 bytes.*not 64/],
    ['an ignored range', () => content, /gave 280 bytes.*ignoring the range/],
    ['a failure', boom, /The blob could not be read at bytes 0 to 64/],
  ])('gives a clear error for %s', (_, bytesAt, message) =>
    failure(() => blobLines(madeUpBlob(content.length, bytesAt)).last()).toThrow(message),
  );

  test('keeps the cause, and names what came in place of bytes', async () => {
    const giving = (arrayBuffer) => blobLines({ size: 9, slice: () => ({ arrayBuffer }) }).last();
    await failure(() => giving(() => Promise.reject('offline'))).toMatchObject({
      cause: 'offline',
      message: expect.stringContaining('"offline"'),
    });
    await failure(() => giving(() => Promise.reject(new Error('HTTP 500')))).toThrow(/: HTTP 500$/);
    await failure(() => giving(async () => 'text')).toThrow(/gave the string "text"/);
  });

  test.each([
    ['text'],
    [undefined],
    [{ size: 1 }],
    [{ size: -1, slice() {} }],
    [{ size: '9', slice() {} }],
  ])('%p is refused at the call', (blob) => {
    expect(() => blobLines(blob)).toThrow(/^blobLines\(\) needs a Blob.*new Blob/);
  });

  test('a silent one can be aborted', async () => {
    const stop = new AbortController();
    const blob = { size: 9, slice: () => ({ arrayBuffer: () => new Promise(() => {}) }) };
    const last = blobLines(blob, { signal: stop.signal }).last();
    stop.abort(new Boom());
    await expect(last).rejects.toThrow(Boom);
  });
});

test('a line that is too long is an error if its start puts it in the window', () => {
  const options = { sortedBy: String, from: 'b', maxLineBytes: 3 };
  expect(() => fileLines(save('a\nbbbbb\nc\n'), options).first()).toThrow(/at byte offset 2\./);
});

describe('lines that are too long', () => {
  const recordOf = (n) => JSON.stringify({ n, text: n % 10 === 5 ? 'x'.repeat(9000) : '' });
  const file = () => save(upTo(300).map(recordOf).join('\n'));
  const options = { sortedBy: (line) => JSON.parse(line).n, maxLineBytes: 100 };

  test('are no error outside the window, though sortedBy cannot parse their start', () => {
    const lines = fileLines(file(), { ...options, from: 156, to: 160 });
    expect(lines.map(options.sortedBy).toArray()).toEqual([156, 157, 158, 159]);
  });

  test('go with the line above if it cannot', () => {
    const lines = fileLines(file(), { ...options, from: 154, to: 155 });
    expect(() => lines.toArray()).toThrow(/maxLineBytes/);
  });
});

test('a throw from sortedBy on a line with bad bytes is not hidden', () => {
  const sortedBy = (line) => (line.includes('\ufffd') ? boom() : parseInt(line));
  const file = save(bytes('1 a\n2 ', [0xff], '\n3 c\n'));
  expect(() => fileLines(file, { sortedBy, from: 3 }).toArray()).toThrow(Boom);
});

test.each([
  ['next', (lines) => lines.toArray()],
  ['nextLast', (lines) => lines.reverse().toArray().reverse()],
])('by %s, traces that span blocks go with the lines above them', (_, read) => {
  const entryOf = (n) => [`${n} failed`, ...upTo(n % 9).map((depth) => `\tat ${n}.${depth}`)];
  const file = save(upTo(60).flatMap(entryOf).join('\n'));
  for (const blockSize of [1, 16, 50]) {
    const lines = fileLines(file, { sortedBy: parseInt, from: 20, to: 35, blockSize });
    expect(read(lines)).toEqual(upTo(35).slice(20).flatMap(entryOf));
  }
});

test('a hole of 70 MB outside the window is no error', async () => {
  const HOLE = 70e6;
  const rest = bytes('\n1 a\n2 b\n3 c\n');
  const blob = madeUpBlob(HOLE + rest.length, (start, end) => {
    const piece = Buffer.alloc(end - start);
    if (end > HOLE) rest.copy(piece, Math.max(HOLE - start, 0), Math.max(start - HOLE, 0));
    return piece;
  });
  const lines = blobLines(blob, { sortedBy: parseInt, from: 2 });
  expect(await lines.toArray()).toEqual(['2 b', '3 c']);
});

describe('a log that is out of order', () => {
  const run = (name) =>
    upTo(3000)
      .map((n) => `${n} from the run called ${name}\n`)
      .join('');
  const joined = run('a') + run('b') + run('c');
  const window = { sortedBy: parseInt, from: 1500, to: 1501 };

  test('gives the lines on both sides of a late one', () => {
    const file = save('10:00 a\n10:01 b\n10:00 late\n10:01 c\n10:02 d\n');
    const lines = fileLines(file, {
      sortedBy: (line) => line.slice(0, 5),
      from: '10:01',
      to: '10:02',
    });
    expect(lines.toArray()).toEqual(['10:01 b', '10:01 c']);
  });

  test('gives the lines of every run that was joined', () => {
    expect(
      fileLines(save(joined), window)
        .map((line) => line.at(-1))
        .join(''),
    ).toBe('abc');
  });

  test("with onUnsorted: 'throw', names two offsets that are out of order", () => {
    let message = '';
    try {
      fileLines(save(joined), { ...window, onUnsorted: 'throw' }).first();
    } catch (error) {
      message = error.message;
    }
    const [, earlier, later] = /not sorted: .* offset (\d+) .* at (\d+)\./
      .exec(message)
      .map(Number);
    expect(earlier).toBeLessThan(later);
    expect(parseInt(joined.slice(earlier))).toBeGreaterThan(parseInt(joined.slice(later)));
  });

  test('is scanned lazily, from either end', async () => {
    const content = bytes(joined.repeat(30));
    for (const end of ['first', 'last']) {
      const blob = madeUpBlob(content.length, (low, high) => content.subarray(low, high));
      await blobLines(blob, window)[end]();
      expect(bytesReadFrom(blob)).toBeLessThan(content.length / 4);
    }
  });
});

const logOf = (keys, lineBytes) =>
  keys.map((key) => `${key} `.padEnd(lineBytes - 1, '.') + '\n').join('');
const countOf = (file, from, to) => fileLines(file, { sortedBy: parseInt, from, to }).count();

describe('a log of 4 MB in which some lines have a key from elsewhere', () => {
  const LINES = 40_000;
  const fileOf = (keyAt) => save(logOf(upTo(LINES).map(keyAt), 100));

  /** The window is 100 lines from `from`. `count` more, from line `low` on, belong in it. */
  function foundWithStrays(from, low, count) {
    const file = fileOf((n) => (n >= low && n < low + count ? from : n));
    return countOf(file, from, from + 100);
  }

  test('a run that the bisection would never meet is seen by the samples', () => {
    expect(foundWithStrays(3000, 28_000, 1500)).toBe(1600);
  });

  test('so is a clock that restarted at the very last line', () => {
    expect(foundWithStrays(3000, LINES - 1, 1)).toBe(101);
  });

  test.each([9000, 13_300, 21_900])('a run just outside the span for %d is seen', (from) => {
    expect(foundWithStrays(from, from - 460, 120)).toBe(220);
    expect(foundWithStrays(from, from + 425, 70)).toBe(170);
  });

  test('a key that repeats for a long way is sorted, and all its lines are found', () => {
    const file = fileOf((n) => Math.floor(n / 5000));
    const options = { sortedBy: parseInt, from: 3, to: 4, onUnsorted: 'throw' };
    expect(fileLines(file, options).count()).toBe(5000);
  });
});

describe('a log of lines so long that no probe at the edge of the span meets a key', () => {
  const LINE_BYTES = 20_000;

  // The samples are 10 lines apart, so these two lines are a pair that is looked at.
  test.each([
    [160, 152, 153],
    [161, 152, 153],
    [160, 169, 165],
    [161, 169, 165],
  ])('one stray key, in line %d, is not believed: %d', (position, stray, from) => {
    const file = save(logOf(upTo(320).with(position, stray), LINE_BYTES));
    expect(countOf(file, from, from + 4)).toBe(4);
  });

  test('a last line whose key is half written is not taken for disorder', () => {
    const keys = upTo(32).map((n) => 100 + n);
    const file = save(`${logOf(keys, LINE_BYTES)}1`);
    const options = { sortedBy: parseInt, from: 105, to: 107, onUnsorted: 'throw' };
    expect(fileLines(file, options).count()).toBe(2);
  });
});

test('a blob is not checked for changes, so each byte is read once', async () => {
  const blob = madeUpBlob(4000, (start, end) => Buffer.alloc(end - start, 'abc\n'));
  expect(await blobLines(blob, { blockSize: 1000 }).count()).toBe(1000);
  expect(blob.reads.map(([start]) => start)).toEqual([0, 0, 1000, 2000, 3000]);
});

test.each([
  [() => Promise.reject({ message: 404 }), 'at bytes 0 to 3: an object'],
  [() => Promise.reject(null), 'at bytes 0 to 3: null'],
  [async () => ({ length: 3 }), 'gave an object for slice(0, 3)'],
])('what a blob gives in place of bytes is named: %#', async (arrayBuffer, message) => {
  await expect(blobLines({ size: 3, slice: () => ({ arrayBuffer }) }).last()).rejects.toThrow(
    message,
  );
});

test('a blob may answer with a view of any kind', async () => {
  const arrayBuffer = async () => new DataView(Uint8Array.from(bytes('..abc..')).buffer, 2, 3);
  expect(await blobLines({ size: 3, slice: () => ({ arrayBuffer }) }).last()).toBe('abc');
});

test('a stray key where the bisection lands does not empty the window', () => {
  const lineOf = (n) => `${n === 2750 ? 2510 : n} `.padEnd(999, '.');
  const file = save(upTo(8000).map(lineOf).join('\n') + '\n');
  expect(fileLines(file, { sortedBy: parseInt, from: 2520, to: 2600 }).count()).toBe(80);
});
