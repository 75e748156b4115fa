import { from } from '../../../../src';
import { item, tracked } from '../../../support/sources';

test('tee makes any sensible number of branches', () => {
  const [input, stats] = tracked([1]);
  expect(input.tee(0)).toEqual([]);
  expect(stats.closes).toBe(1);
  expect(
    from([1])
      .tee('3')
      .map((branch) => branch.next()),
  ).toEqual(Array(3).fill(item(1)));
  expect(() => from([1]).tee(Infinity)).toThrow(/^tee\(\) needs at most 1048576 branches/);
});
