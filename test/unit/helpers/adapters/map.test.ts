import { from } from '../../../../src';

test('from the back, map calls back only for what is pulled, with its index', () => {
  const label = jest.fn((x, index) => `${index}${x}`);
  expect(from(['a', 'b', 'c']).map(label).last()).toBe('2c');
  expect(label).toHaveBeenCalledTimes(1);
});
