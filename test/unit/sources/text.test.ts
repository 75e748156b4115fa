import { graphemes, lines, split } from '../../../src';

test.each([
  ['', []],
  ['\n', ['']],
  ['a\nb', ['a', 'b']],
  ['a\nb\n', ['a', 'b']],
  ['a\r\n\r\nb\r', ['a', '', 'b']],
  ['\n\r', ['', '']],
])('lines(%j)', (text, expected) => {
  expect([lines(text).toArray(), lines(text).takeLast(9).toArray()]).toEqual([expected, expected]);
});

test('split cuts an overlapping separator where the front would', () => {
  expect(split('aaa', 'aa').takeLast(9).toArray()).toEqual(['', 'a']);
  expect(split('', ',').toArray()).toEqual(['']);
  expect(split('a'.repeat(200_001), 'aa').reverse().count()).toBe(100_001);
});

test('graphemes keeps flags, families and accents whole from the back', () => {
  expect(graphemes('🇩🇪🇫🇷🇮👨‍👩‍👧e\u0301\r\n', 'en').reverse().toArray()).toEqual([
    '\r\n',
    'e\u0301',
    '👨‍👩‍👧',
    '🇮',
    '🇫🇷',
    '🇩🇪',
  ]);
  expect(graphemes('word '.repeat(20_000)).reverse().count()).toBe(100_000);
});

test('bad arguments throw at the call', () => {
  for (const call of [
    () => lines(5),
    () => graphemes(),
    () => split(['a'], ','),
    () => split('a', /a/),
  ]) {
    expect(call).toThrow(/needs a string/);
  }
  expect(() => lines(Buffer.from('a'))).toThrow(/Decode the bytes first/);
  expect(() => split('a', '')).toThrow(/from\(\) or graphemes\(\)/);
  expect(() => graphemes('a', 'not a locale')).toThrow(RangeError);
});

test('one segmenter serves each locale', () => {
  const { Segmenter } = Intl;
  const made = jest.spyOn(Intl, 'Segmenter').mockImplementation((locale) => new Segmenter(locale));
  const locales = ['fi', 'hu', ['fi', 'hu'], new Intl.Locale('is')];
  for (const locale of [...locales, ...locales]) expect(graphemes('ab', locale).last()).toBe('b');
  expect(made).toHaveBeenCalledTimes(4);
  expect(() => graphemes('ab', 'fi,hu')).toThrow(RangeError);
  made.mockRestore();
});
