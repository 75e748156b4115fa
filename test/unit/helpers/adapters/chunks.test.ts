import { configure, range } from '../../../../src';
import { thrownBy, tracked } from '../../../support/sources';

describe.each(['chunks', 'windows'])('%s', (name) => {
  test.each([
    ['2', TypeError],
    [1.5, TypeError],
    [NaN, TypeError],
    [Infinity, TypeError],
    [undefined, TypeError],
    [0, RangeError],
    [2 ** 32, RangeError],
  ])('refuses a length of %p', (length, type) => {
    const [input, stats] = tracked([1]);
    const error = thrownBy(() => input[name](length));
    expect(error.constructor).toEqual(type);
    expect(stats.log).toEqual(['return']);
    expect(error.message).toContain(`${name}() needs an integer from 1 to 4294967295`);
  });

  test('gives new arrays, which the user may change', () => {
    const emptied = range(0, 4)
      [name](2)
      .map((array) => array.splice(0).join(''));
    expect(emptied.toArray()).toEqual(name === 'chunks' ? ['01', '23'] : ['01', '12', '23']);
  });
});

test('the longest length is allowed', () => {
  expect(
    range(0, 2)
      .chunks(2 ** 32 - 1)
      .toArray(),
  ).toEqual([[0, 1]]);
});

test('an undersized window is given only on request', () => {
  expect(range(0, 2).windows(3, 'only-full').toArray()).toEqual([]);
  expect(range(0, 2).windows(3, 'allow-partial').toArray()).toEqual([[0, 1]]);
  expect(range(0, 0).windows(3, 'allow-partial').toArray()).toEqual([]);
  const [input, stats] = tracked([1]);
  expect(() => input.windows(3, 'partial')).toThrow(
    /^windows\(\) needs 'only-full' or 'allow-partial'/,
  );
  expect(stats.closes).toBe(1);
});

test('a limit that is lowered in the middle of a long run holds', () => {
  const chunks = range(0, 1e6).chunks(4);
  const run = () => chunks.forEach(([x]) => x === 900_000 && configure({ bufferLimit: 3 }));
  expect(run).toThrow(/bufferLimit/);
});
