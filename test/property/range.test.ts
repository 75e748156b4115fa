import fc from 'fast-check';
import { range } from '../../src';
import { ends, often, readMixed } from '../support/sources';

/** The definition, with no length worked out in advance. */
function walk(start, end, step, inclusive) {
  const items = [];
  if (start === end) return inclusive ? [start] : [];
  if (end > start !== step > 0) return [];
  for (let i = typeof start === 'bigint' ? 0n : 0; ; i++) {
    const item = start + step * i;
    if (item === end && inclusive) items.push(item);
    if (step > 0 ? item >= end : item <= end) return items;
    items.push(item);
  }
}

function expectWalk(start, end, step, inclusive, methods) {
  const expected = walk(start, end, step, inclusive);
  const numbers = range(start, end, { step, inclusive });
  expect(numbers.size).toBe(expected.length);
  expect(readMixed(numbers, methods)).toEqual(expected);
}

const tenths = fc.integer({ min: -60, max: 60 }).map((n) => n / 10);

test('both ends of a decimal range give the bits of a forward walk', () => {
  fc.assert(
    fc.property(tenths, tenths, tenths.filter(Boolean), fc.boolean(), ends, expectWalk),
    often(10),
  );
});

test('both ends agree on ranges whose step is near the precision of their ends', () => {
  const starts = fc.constantFrom(1, -1, 2 ** 53, 1e16, -1e22, 0.1, 1e300);
  fc.assert(
    fc.property(
      starts,
      fc.nat(20),
      fc.integer({ min: 1, max: 40 }),
      fc.boolean(),
      ends,
      (start, span, step, inclusive, methods) => {
        const unit = start * Number.EPSILON;
        expectWalk(start, start + span * unit, (step / 10) * unit, inclusive, methods);
      },
    ),
    often(3),
  );
});

test('both ends agree on BigInt ranges', () => {
  const small = fc.bigInt(-20n, 20n);
  fc.assert(
    fc.property(small, small, small.filter(Boolean), fc.boolean(), ends, expectWalk),
    often(5),
  );
});

test('an integer count takes the even step if it is whole, else the largest that fits', () => {
  const small = fc.integer({ min: -30, max: 30 });
  fc.assert(
    fc.property(
      small,
      small,
      fc.integer({ min: 2, max: 12 }),
      fc.boolean(),
      ends,
      (start, end, count, inclusive, methods) => {
        const span = Math.abs(end - start);
        const fits = (step) => step * (count - 1) < span + Number(inclusive);
        let step = span / (inclusive ? count - 1 : count);
        if (!Number.isInteger(step)) for (step = 0; fits(step + 1);) step++;
        const numbers = () => range(start, end, { count, inclusive, useFloat: false });
        const bigInts = () =>
          range(BigInt(start), BigInt(end), { count: BigInt(count), inclusive });
        if (step === 0) {
          expect(numbers).toThrow(RangeError);
          expect(bigInts).toThrow(RangeError);
          return;
        }
        const expected = Array.from(
          { length: count },
          (_, i) => start + Math.sign(end - start) * step * i,
        );
        expect(readMixed(numbers(), methods)).toEqual(expected);
        expect(readMixed(bigInts(), methods)).toEqual(expected.map(BigInt));
      },
    ),
    often(5),
  );
});
