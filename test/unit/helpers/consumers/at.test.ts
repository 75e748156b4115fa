import { configure } from '../../../../src';
import { B, D, F, sized, tracked, upTo } from '../../../support/sources';

test.each([D, F, B])('at converts its index as arrays do, on %s', (capability) => {
  for (const index of [undefined, NaN, '1', 1.9, -0.5, -1.9, null, 3, -4, Infinity, -Infinity]) {
    for (const input of [sized([1, 2, 3], capability), tracked([1, 2, 3], capability)[0]]) {
      expect(input.at(index)).toBe([1, 2, 3].at(index));
    }
  }
  expect(() => sized([1], capability).at(0n)).toThrow(/^at\(\) needs a number/);
});

test('at reads from the nearer end, and holds nothing', () => {
  configure({ bufferLimit: 0 });
  const logOf = (index) => {
    const [items, { log }] = tracked(upTo(9));
    return [items.at(index), log.join(' ')];
  };
  expect(logOf(0)).toEqual([0, 'next return']);
  expect(logOf(1)).toEqual([1, 'next next return']);
  expect(logOf(-2)).toEqual([7, 'nextLast nextLast return']);
});
