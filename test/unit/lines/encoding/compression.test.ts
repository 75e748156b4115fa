import { gzipSync } from 'node:zlib';
import { blobLines } from '../../../../src';
import { fileLines, fileLinesAsync } from '../../../../src/node';
import {
  bytes,
  failure,
  numbered,
  expectNothingOpen,
  scratchFolder,
  utf16le,
} from '../../../support/files';

const { folder, save } = scratchFolder();
const log = gzipSync(numbered(1000));
afterEach(() => expectNothingOpen(folder));

describe.each([fileLines, fileLinesAsync])('%p', (open) => {
  test('knows gzip by its bytes, and counts offsets in inflated ones', async () => {
    const last = { text: 'line 999', start: 8881, end: 8890 };
    expect(await open(save(log, 'app.log'), { offsets: true }).last()).toEqual(last);
    expect(await open(save('plain', 'plain.gz')).last()).toBe('plain');
  });

  test('reads every member, an empty one, and any encoding inside', async () => {
    const members = bytes(gzipSync('a\nb'), gzipSync(''), gzipSync('c\n'));
    expect(await open(save(members)).toArray()).toEqual(['a', 'bc']);
    expect(await open(save(gzipSync(''))).toArray()).toEqual([]);
    expect(await open(save(gzipSync(utf16le('\ufeff語\n')))).toArray()).toEqual(['語']);
  });

  test('may inflate up to maxInflatedBytes, and no further', async () => {
    expect(await open(save(log), { maxInflatedBytes: 8890 }).count()).toBe(1000);
    for (const maxInflatedBytes of [8889, 100, 0]) {
      const read = () => open(save(log), { maxInflatedBytes }).last();
      await failure(read).toThrow(RangeError);
      await failure(read).toThrow(`more than ${maxInflatedBytes} bytes. Raise maxInflatedBytes`);
    }
  });

  test('does not read a gzip file that is sure to pass the limit', () =>
    failure(() =>
      open(save(bytes(log.subarray(0, 10), Buffer.alloc(2 ** 21))), { maxInflatedBytes: 9 }).last(),
    ).toThrow(/maxInflatedBytes/));

  test('says that a gzip file is cut short', () =>
    failure(() => open(save(log.subarray(0, -20))).first()).toThrow(/gzip.*cannot be inflated/));

  test.each([
    ['zstd', '28b52ffd0458'],
    ['zstd', '502a4d1804000000'],
    ['bzip2', '425a6839314159265359'],
    ['xz', 'fd377a585a000004'],
    ['zip', '504b03041400'],
    ['zip', '504b05060000'],
  ])('refuses %s by name, also inside gzip', async (format, hex) => {
    const content = bytes(Buffer.from(hex, 'hex'), '\nrest');
    for (const file of [content, gzipSync(content)]) {
      const read = () => open(save(file), { onInvalid: 'replace' }).last();
      await failure(read).toThrow(`is a ${format} file`);
    }
  });

  test.each(['BZh9 is text', 'PK is text', 'say PK\x03\x04'])('reads %j', async (text) => {
    expect(await open(save(text)).toArray()).toEqual([text]);
  });
});

test('blobLines refuses gzip by name', () =>
  failure(() => blobLines(new File([log], 'app.gz')).last()).toThrow(/^app.gz is a gzip file/));

test.each(['1f8b08', '28b52ffd', 'fd377a585a00', '504b0304'])(
  'the signature %s counts only at the very start',
  (hex) => {
    const file = save(bytes('a', Buffer.from(hex, 'hex')));
    expect(fileLines(file, { encoding: 'windows-1252' }).count()).toBe(1);
  },
);

test("damage is explained, with zlib's error as the cause", () => {
  expect(() => fileLines(save(log.subarray(0, 99))).last()).toThrow(
    expect.objectContaining({
      message: expect.stringContaining('It is damaged, or still being written.'),
      cause: expect.objectContaining({ code: 'Z_BUF_ERROR' }),
    }),
  );
});

test('inflating stops at the limit, before it would come to any damage', () => {
  const damaged = gzipSync(Buffer.alloc(2 ** 21, 'a\n')).subarray(0, -9);
  expect(() => fileLines(save(damaged), { maxInflatedBytes: 99 }).last()).toThrow(RangeError);
});
