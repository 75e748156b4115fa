import { from } from '../../../../src';
import { tracked } from '../../../support/sources';

test.each([['1'], [1n], [null]])('sum refuses %p, and closes', (bad) => {
  const [input, stats] = tracked([1, bad, 2]);
  expect(() => input.sum()).toThrow(/^sum\(\) needs numbers.*map\(Number\)/);
  expect(stats.closes).toBe(1);
});

test('sum adds up what its callback returns', async () => {
  expect(from([1, 2, 3]).sum((x, index) => x * 10 + index)).toBe(63);
  expect(
    await from(['a', 'bb'])
      .toAsync()
      .sum(async (text) => text.length),
  ).toBe(3);
  expect(() => from([1]).sum(String)).toThrow(/its callback to return numbers/);
});
