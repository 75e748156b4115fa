import { detectEncoding } from '../../../../src/lines/encoding/detect-encoding';
import { bytes, utf16be, utf16le } from '../../../support/files';

function verdictOn(content, requested?) {
  try {
    const { encoding, isInDoubt } = detectEncoding('It', bytes(content), requested, TextDecoder);
    return isInDoubt ? `${encoding}, so far` : encoding;
  } catch (error) {
    return error.message;
  }
}

const refusal = (encoding) =>
  `It looks like UTF-16 but has no byte-order mark. Pass { encoding: '${encoding}' } if it is, or { encoding: 'utf-8' } if it is not.`;

test.each([
  ['a plain line', 'one line\n', 'utf-8'],
  ['a character cut off by the sample', bytes('one line\n', [0xe6, 0x9c]), 'utf-8'],
  ['no whole line', 'one line', 'utf-8, so far'],
  ['a control code', 'one line\n\v', 'utf-8, so far'],
  ['a mark', [0xef, 0xbb, 0xbf], 'utf-8'],
  ['three letters that may be Cyrillic', utf16le('дом'), 'utf-8, so far'],
  ['four', utf16le('дома'), refusal('utf-16le')],
  ['four, big-endian', utf16be('дома'), refusal('utf-16be')],
  ['four with the highest control code', utf16le('\u1a20\u1a21\u1a22\u1a23'), refusal('utf-16le')],
  ['fields that SOH separates', 'a\x01b\x01c\x01d\x01e\x01', 'utf-8, so far'],
  ['Devanagari with a space', utf16le('नमस्ते जी'), refusal('utf-16le')],
  ['UTF-16 for just half', bytes(utf16le('ab'), 'cdef'), 'utf-8, so far'],
  ['UTF-16 after a plain first line', bytes('ok!\n', utf16le('abcdefgh')), 'utf-8, so far'],
  ['UTF-16 whose first byte is an ending', utf16le('Њабвгд'), refusal('utf-16le')],
  ['a sample that stops just after an ending', `${'a'.repeat(62)}\n\0`, 'utf-8, so far'],
  ['a file that does', `${'a'.repeat(60)}\n\0`, refusal('utf-16le')],
  [
    'a sample with an ending further in',
    `${'a'.repeat(30)}\n\0${'a'.repeat(32)}`,
    refusal('utf-16le'),
  ],
  ['an ending before a unit that starts with NUL', utf16le('你好\n一你好'), refusal('utf-16le')],
  [
    'varied bytes that are not text',
    utf16le('天地玄黃宇宙洪荒日月盈昃辰宿列張\n'),
    refusal('utf-16le'),
  ],
])('%s', (_, content, verdict) => expect(verdictOn(content)).toBe(verdict));

test('a mark of UTF-32 is refused, unless an encoding is given', () => {
  expect(verdictOn([0, 0, 0xfe, 0xff])).toContain('marked as UTF-32');
  expect(verdictOn([0xff, 0xfe, 0, 0], 'utf-16le')).toBe('utf-16le');
  expect(verdictOn('no mark', 'koi8-r')).toBe('koi8-r');
});
