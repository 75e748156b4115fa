import { B, F, item, tracked, upTo } from '../../../support/sources';

test.each([
  [F, 'next', 'nextLast', [0, 4]],
  [B, 'nextLast', 'next', [4, 0]],
])(
  'a %s input is buffered only once its missing end is pulled',
  (capability, near, far, values) => {
    const [input, stats] = tracked(upTo(5), capability);
    const both = input.buffered();
    expect(both[near]()).toEqual(item(values[0]));
    expect(stats.given).toBe(1);
    expect(both.size).toBeUndefined();
    expect(both[far]()).toEqual(item(values[1]));
    expect(stats.given).toBe(5);
    expect(both.size).toBe(3);
    expect(both.toArray()).toEqual([1, 2, 3]);
  },
);

test('a double-ended input is never buffered', () => {
  const [input, stats] = tracked(upTo(5));
  const both = input.buffered();
  both.nextLast();
  both.next();
  expect(stats.log).toEqual(['nextLast', 'next']);
});

test('a long buffer keeps its order', () => {
  const both = tracked(upTo(10_000), F)[0].buffered();
  both.nextLast();
  expect(both.toArray()).toEqual(upTo(9999));
});
