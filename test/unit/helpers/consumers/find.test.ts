import { from } from '../../../../src';
import { tracked, upTo } from '../../../support/sources';

test.each([
  ['find', [(x) => x % 2], 1, 2],
  ['findLast', [(x) => x % 2], 3, 2],
  ['first', [], 0, 1],
  ['last', [], 4, 1],
])('%s stops at its item and closes', (name, args, expected, pulls) => {
  const [input, stats] = tracked(upTo(5));
  expect(input[name](...args)).toBe(expected);
  expect(stats).toMatchObject({ pulls, closes: 1 });
  expect(from([])[name](...args)).toBeUndefined();
});
