import { chooseTargets } from '../../../../src/lines/search/rare-bytes';
import { bytes } from '../../../support/files';

const needleOf = (text, mask = 0) => ({
  bytes: Uint8Array.from(bytes(text)),
  masks: new Uint8Array(text.length).fill(mask),
});

const choose = (sets, sample, mask) =>
  chooseTargets(
    sets.map((texts) => texts.map((text) => needleOf(text, mask))),
    bytes(sample),
  );

test('the first byte is the rarest', () => {
  expect(choose([['abc']], 'aaabcc')[0].first).toBe(1);
});

test('where case is ignored, capitals count too', () => {
  expect(choose([['abc']], 'aaabBBBcc', 0x20)[0].first).toBe(2);
});

test('the second is not one that always comes with the first, however rare', () => {
  expect(choose([['equa']], 'quo quo eeeee aaaa equo')[0]).toMatchObject({ first: 1, second: 3 });
});

test('with no false alarm to go by, the second is the next rarest', () => {
  expect(choose([['zabc']], 'aaabcc')[0]).toMatchObject({ first: 0, second: 2 });
});

test.each([
  ['the one that is not in the sample', [['2015-10-18'], ['FATAL']], ['FATAL']],
  ['one pass and not two', [['left', 'right'], ['up']], ['up']],
  ['the longer of two that are absent', [['up'], ['down']], ['down']],
])('of several sets, it takes %s', (_, sets, texts) => {
  const targets = choose(sets, '2015-10-18 INFO\n'.repeat(20));
  expect(targets.map((target) => String.fromCharCode(...target.bytes))).toEqual(texts);
});
