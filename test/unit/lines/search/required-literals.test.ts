import { requiredLiterals } from '../../../../src/lines/search/required-literals';

/** Texts that are all required are joined by `&`, and alternatives by `|`. */
const literalsOf = (source, flags = '') =>
  requiredLiterals({ source, flags })
    .map((texts) => texts.join('|'))
    .join('&');

test.each([
  ['^2015-10-18 18:06.*FATAL', '', '2015-10-18 18:06&FATAL'],
  [String.raw`status: 404\s+len`, '', 'status: 404&len'],
  [String.raw`a\.b\/c\\d`, '', String.raw`a.b/c\d`],
  ['colou?r', '', 'colo&r'],
  ['ab*?c+d{2}e{0}f{00,3}g{10}h', '', 'a&c&d&g&h'],
  ['a{,2}b', '', 'a&,2&b'],
  ['one|two|three', '', 'one|two|three'],
  ['a.long|x(?:yy|zzz)', '', 'long|yy|zzz'],
  ['one|', '', ''],
  ['a|b|c|d|e|f|g|h', '', 'a|b|c|d|e|f|g|h'],
  ['a|b|c|d|e|f|g|h|i', '', ''],
  ['(one)?(two)+(?<name>three)', '', 'two&three'],
  ['(?=one)(?!two)(?<=three)(?<!four)', '', 'one&three'],
  ['(?i:one)two(?-i:three)', '', 'two'],
  [String.raw`a[b\]|(]c[[]d`, '', 'a&c&d'],
  ['a[[b]--[c]]d', 'v', 'a&d'],
  [String.raw`\x41z\u0041z\cJz\012z\u{41}z\p{Lu}z`, 'u', 'z&z&z&z&z&z'],
  [String.raw`(?<n>.)\k<n>z`, '', 'z'],
  [String.raw`\p{a|b}`, '', 'a|b'],
  ['𝌆?é', '', 'é'],
  ['\\🔥 fire', '', '\udd25 fire'],
  ['\\🔥\\[db', '', '\udd25[db'],
  ['a[b', '', ''],
  ['a(b', '', ''],
  ['a)b', '', ''],
])('/%s/%s requires %j', (source, flags, literals) => {
  expect(literalsOf(source, flags)).toBe(literals);
});

test('a pattern that nests too deep requires nothing', () => {
  const nested = (depth) => `a${'(?:'.repeat(depth)}b${')'.repeat(depth)}`;
  expect(literalsOf(nested(100))).toBe('b&a');
  expect(literalsOf(nested(50_000))).toBe('');
});

test('a pattern of very many texts requires only the first of them', () => {
  expect(requiredLiterals({ source: `(${'a.'.repeat(200_000)})`, flags: '' })).toHaveLength(32);
});
