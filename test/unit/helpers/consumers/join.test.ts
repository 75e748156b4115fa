import { B, F, sized, tracked } from '../../../support/sources';

describe('join', () => {
  test.each([[undefined], [''], [null], [0]])(
    'matches an array, from either end, with separator %p',
    (separator) => {
      const items = [
        1,
        null,
        undefined,
        [2, 3],
        '',
        false,
        { toString: () => 'text', valueOf: () => 0 },
      ];
      for (const capability of [F, B])
        expect(sized(items, capability).join(separator)).toBe(items.join(separator));
    },
  );

  test('closes the input if the separator or an item cannot become text', () => {
    for (const [value, separator] of [
      [1, Symbol()],
      [Symbol(), ','],
    ]) {
      const [input, stats] = tracked([value, 2]);
      expect(() => input.join(separator)).toThrow(TypeError);
      expect(stats.closes).toBe(1);
    }
  });
});
