import fc from 'fast-check';
import { DISORDER_BYTES, OrderCheck } from '../../../../src/lines/search/order-check';

const steps = fc.array(
  fc.record({
    rise: fc.integer({ min: -2, max: 3 }),
    gap: fc.constantFrom(1, DISORDER_BYTES / 2, DISORDER_BYTES - 1, DISORDER_BYTES),
  }),
);

test('lines are sorted unless one has a greater key than another that is far after it', () =>
  fc.assert(
    fc.property(steps, (moves) => {
      let [key, start] = [0, 0];
      const lines = moves.map(({ rise, gap }) => ({ key: (key += rise), start: (start += gap) }));
      const check = new OrderCheck('app.log', 'scan');
      for (const line of lines) check.see(line);

      const clash = (a, b) => b.start - a.start >= DISORDER_BYTES && a.key > b.key;
      expect(check.isSorted).toBe(!lines.some((a) => lines.some((b) => clash(a, b))));
    }),
  ));
