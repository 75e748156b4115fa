import { blobLines } from '../../../../src';
import { fileLines } from '../../../../src/node';
import { TextDecoder as ExactDecoder } from '../../../support/exact-decoder';
import { bytes, scratchFolder, utf16be, utf16le } from '../../../support/files';
import { thrownBy, upTo } from '../../../support/sources';

const { save } = scratchFolder();
const read = (content, options) => fileLines(save(content), options).toArray();

describe('legacy encodings', () => {
  test.each([
    ['koi8-u', [0xae, 0xbe], 'ўЎ'],
    ['windows-1252', [0x80, 0x9f], '€Ÿ'],
    ['ibm866', [0x1a, 0x1c, 0x7f], '\x1a\x1c\x7f'],
    ['gbk', [0x81, 0x30, 0x81, 0x30], '\x80'],
    ['euc-kr', [0xc7, 0xd1], '한'],
  ])('%s reads %j as the standard does', (encoding, content, text) => {
    expect(read(bytes(content), { encoding })).toEqual([text]);
  });

  test('a TextDecoder of your own reads what the runtime cannot', () => {
    const options = { encoding: 'windows-949', TextDecoder: ExactDecoder };
    expect(read(bytes([0x8c, 0x63]), options)).toEqual(['똠']);
    expect(read(bytes([0xa1]), { ...options, encoding: 'iso-8859-16' })).toEqual(['Ą']);
  });

  const SINGLE_BYTE = [
    ...'ibm866 koi8-r koi8-u macintosh x-mac-cyrillic windows-874'.split(' '),
    ...[2, 3, 4, 5, 6, 7, 8, 10, 13, 14, 15].map((n) => `iso-8859-${n}`),
    ...upTo(9).map((n) => `windows-125${n}`),
  ];
  const singles = upTo(256).flatMap((byte) => (byte === 10 || byte === 13 ? [] : [[0x61, byte]]));
  // Every lead byte, with a fifth of the trail bytes in turn.
  const pairs = upTo(128).flatMap((lead) =>
    upTo(39).map((n) => [0x61, 0x80 + lead, Math.min(0x40 + 5 * n + (lead % 5), 0xff)]),
  );

  test.each([
    ...SINGLE_BYTE.map((encoding) => [encoding, singles]),
    ...['shift_jis', 'euc-jp', 'euc-kr', 'big5', 'gbk'].map((name) => [
      name,
      singles.concat(pairs),
    ]),
  ])('valid %s is the right text, or an error that names TextDecoder', async (encoding, all) => {
    const exact = new ExactDecoder(encoding);
    const valid = all.map((each) => bytes(each)).filter((x) => !exact.decode(x).includes('\ufffd'));
    const wrong = [];
    let right = 0;
    for (const content of valid) {
      const blob = { size: content.length, slice: (...at) => slice(content, ...at) };
      const text = await blobLines(blob, { encoding, onInvalid: 'replace' }).first().catch(String);
      if (text === exact.decode(content)) right++;
      else if (!text.includes('{ TextDecoder }')) wrong.push(content.toString('hex'));
    }
    expect(wrong).toEqual([]);
    expect(right).toBeGreaterThan(200);
    // Node's euc-kr has the fewest: it lacks the half of windows-949 that is not in KS X 1001.
    expect(right / valid.length).toBeGreaterThan(0.45);
  });

  const slice = (content, start, end) => ({
    arrayBuffer: async () => content.subarray(start, end),
  });

  test.each([
    ['windows-874', [0xdb]],
    ['windows-1253', [0xaa]],
    ['euc-jp', [0x80]],
    ['euc-kr', [0x80]],
  ])('%s bytes %j are invalid, whatever the runtime makes of them', (encoding, content) => {
    expect(() => read(bytes('a', content), { encoding })).toThrow(/not valid .* offset 1\./);
    expect(read(bytes('a', content), { encoding, onInvalid: 'replace' })).toEqual(['a\ufffd']);
  });
});

describe('UTF-16 with no mark', () => {
  const TEXTS = [
    'id\r\nสวัสดี ครับ สวัสดี ครับ สวัสดี ครับ สวัสดี ครับ\r\n',
    `${'日本語の文章です。'.repeat(30)}\n二行目\n`,
    `${'한국어'.repeat(400)}\n끝`,
    'مرحبا بالعالم\nسطر',
    'नमस्ते दुनिया\n',
    'あいうえおかきくけこさしすせそたちつてと\n',
    `${'你好'.repeat(20)}\n`,
    'no ending at all',
    'Приветбезконца',
    '\n\n',
  ];

  test.each(TEXTS)('is refused by name: %#', (text) => {
    for (const [encoding, encode] of Object.entries({ 'utf-16le': utf16le, 'utf-16be': utf16be })) {
      expect(() => fileLines(save(encode(text))).last()).toThrow(`{ encoding: '${encoding}' }`);
      expect(read(encode(text), { encoding })[0]).toBe(text.split(/\r?\n/)[0]);
    }
  });

  test.each([
    ...TEXTS,
    `ab\n${'\0'.repeat(100)}\nafter a rotation\n`,
    `${'\0'.repeat(101)}\nafter a rotation\n`,
    'one\0two\0three\nfour\0five\n',
    'first line\nsecond line\nthird\0\n\0x\n',
    'time,level,message\n2026-12-20T10:00,INFO,café started\0\nnext line\n',
    'a C string, written whole\n\0and another one after it\n\0',
    'a C string, then an ending\0\nand another one\0\n',
    '1\t2\t3\t4\t5\t6\n',
    '\x1b[1mbold\x1b[0m\n',
  ])('is not suspected of UTF-8: %#', (text) => {
    expect(read(text).join('\n')).toBe(text.replaceAll('\r', '').replace(/\n$/, ''));
  });
});

describe('a half-written line', () => {
  const content = bytes('done\n日', bytes('本').subarray(0, 2));

  test('names the option that reads the file', () => {
    const { message } = thrownBy(() => fileLines(save(content)).findLast(Boolean));
    expect(message).toMatch(/middle of a character.*offset 8.*{ unfinished: 'skip' }/);
    expect(read(content, { unfinished: 'skip' })).toEqual(['done']);
  });

  test('is not blamed for bytes that no more could mend', () => {
    for (const other of [bytes(content, '\n'), bytes('done\n', [0xff])]) {
      expect(thrownBy(() => read(other)).message).not.toContain('unfinished');
    }
  });

  test('is left out undecoded, however long', () => {
    const long = bytes('done\n', Array(999).fill(0xff));
    expect(read(long, { unfinished: 'skip', maxLineBytes: 9 })).toEqual(['done']);
  });
});

test("with newline: 'lf', a progress bar is one line, as for tail", () => {
  const file = save('boom\n10%\r100%\n');
  expect(fileLines(file, { newline: 'lf' }).slice(-2).toArray()).toEqual(['boom', '10%\r100%']);
  expect(fileLines(file).slice(-2).toArray()).toEqual(['10%', '100%']);
});
