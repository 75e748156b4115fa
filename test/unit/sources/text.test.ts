import { from, graphemes, lines, split } from '../../../src';

test.each([
  ['', []],
  ['\n', ['']],
  ['a\nb', ['a', 'b']],
  ['a\nb\n', ['a', 'b']],
  ['a\r\n\r\nb\r', ['a', '', 'b']],
  ['\n\r', ['', '']],
])('lines(%j)', (text, expected) => {
  expect(lines(text).toArray()).toEqual(expected);
  expect(lines(text).takeLast(9).toArray()).toEqual(expected);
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

test('one segmenter serves each locale, however it is given', () => {
  const { Segmenter } = Intl;
  const made = jest.spyOn(Intl, 'Segmenter').mockImplementation((locale) => new Segmenter(locale));
  const locales = () => ['fi', 'hu', ['fi', 'hu'], new Intl.Locale('is')];
  for (const locale of [...locales(), ...locales()])
    expect(graphemes('ab', locale).last()).toBe('b');
  expect(made).toHaveBeenCalledTimes(4);
  expect(() => graphemes('ab', 'fi,hu')).toThrow(RangeError);
  made.mockRestore();
});

test('only so many segmenters are kept', () => {
  const { Segmenter } = Intl;
  const made = jest.spyOn(Intl, 'Segmenter').mockImplementation((locale) => new Segmenter(locale));
  const locales = Array.from({ length: 100 }, (_, n) => `en-x-${n}`);
  for (const locale of [...locales, locales[0]]) graphemes('a', locale).last();
  expect(made).toHaveBeenCalledTimes(101);
  made.mockRestore();
});

test.each(['first', 'last'])(
  '%s() of a long text segments only a stretch of it, and once',
  (end) => {
    const segment = jest.spyOn(Intl.Segmenter.prototype, 'segment');
    const letters = graphemes('ab\u0301'.repeat(5000));
    expect(end === 'first' ? letters.nextN(9) : letters.nextLastN(9)).toHaveLength(9);
    const lengths = segment.mock.calls.map(([text]) => text.length);
    segment.mockRestore();
    expect(lengths).toHaveLength(1);
    expect(lengths[0]).toBeLessThan(1000);
  },
);

test('plain letters are segmented a short stretch at a time from the back', () => {
  const segment = jest.spyOn(Intl.Segmenter.prototype, 'segment');
  expect(graphemes('a'.repeat(9000)).last()).toBe('a');
  const lengths = segment.mock.calls.map(([text]) => text.length);
  segment.mockRestore();
  expect(Math.max(...lengths)).toBeLessThan(1000);
});

test.each([
  ['from', () => from('ab')],
  ['lines', () => lines('a\nb\n')],
  ['graphemes', () => graphemes('ab')],
])('%s knows its size only once the text is used up', (_, open) => {
  const pieces = open();
  const sizes = [
    pieces.size,
    pieces.next().value,
    pieces.size,
    pieces.nextLast().value,
    pieces.size,
  ];
  expect(sizes).toEqual([undefined, 'a', undefined, 'b', 0]);
});

test('split explains an empty separator', () => {
  expect(() => split('ab', '')).toThrow('split() needs a separator that is not empty');
});

test.each(['\n', '\r', '\r\n'])(
  'lines searches each character only a few times, with %j as ending',
  (ending) => {
    const text = `a line${ending}`.repeat(30_000);
    const { indexOf } = String.prototype;
    function work(read) {
      const done = { calls: 0, characters: 0 };
      String.prototype.indexOf = function (wanted, from = 0) {
        const found = indexOf.call(this, wanted, from);
        done.calls++;
        done.characters += (found < 0 ? this.length : found) - from;
        return found;
      };
      try {
        read(lines(text));
      } finally {
        String.prototype.indexOf = indexOf;
      }
      return done;
    }
    const mostCalls = ending.length * 30_000 + 500;
    for (const read of [(all) => all.count(), (all) => all.reverse().count()]) {
      expect(work(read).characters).toBeLessThan(3 * text.length);
      expect(work(read).calls).toBeLessThan(mostCalls);
    }
    expect(work((all) => all.last()).characters).toBeLessThan(1000);
    if (ending !== '\r') expect(work((all) => all.first()).characters).toBeLessThan(1000);
  },
);
