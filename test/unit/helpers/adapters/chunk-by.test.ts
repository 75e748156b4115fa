import { from, range } from '../../../../src';
import { readMixed, upTo } from '../../../support/sources';

test.each([['next'], ['nextLast'], ['next', 'nextLast'], ['nextLast', 'nextLast', 'next']])(
  'chunkBy asks about each pair once, earlier item first: %s',
  (...methods) => {
    const asked = [];
    const runs = range(0, 7).chunkBy((earlier, later) => (asked.push([earlier, later]), later % 3));
    expect(readMixed(runs, methods)).toEqual([[0, 1, 2], [3, 4, 5], [6]]);
    expect(asked.sort()).toEqual(upTo(6).map((n) => [n, n + 1]));
  },
);

test('chunkBy warns once of a callback that looks like a key', () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const rows = () => from([{ day: 'Mon' }, { day: 'Tue' }]);
  rows()
    .chunkBy((row) => row.day === 'Mon')
    .count();
  rows()
    .chunkBy((a, b) => a.day + b.day)
    .count();
  expect(warn).not.toHaveBeenCalled();
  for (let n = 0; n < 2; n++)
    expect(
      rows()
        .chunkBy((row) => row.day)
        .count(),
    ).toBe(1);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('chunkOn')]]);
  warn.mockRestore();
});
