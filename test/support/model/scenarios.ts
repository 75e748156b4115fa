import fc from 'fast-check';
import { B, D, F } from '../sources';
import { ENDINGS } from './links';

// A scenario is a source, a chain of helpers, some pulls, and then a consumer.

const bound = fc.option(
  fc.oneof(
    { weight: 8, arbitrary: fc.integer({ min: -9, max: 9 }) },
    fc.constantFrom(Infinity, -Infinity),
  ),
  { nil: undefined },
);

/** A call of one of the helpers `names`, with what its arguments are made from. */
export const callsOf = (names, bounds = bound) =>
  fc.record({
    name: fc.constantFrom(...names),
    n: fc.nat(4),
    flag: fc.boolean(),
    start: bounds,
    end: bounds,
  });

export const stepsOf = (names, maxLength) => fc.array(callsOf(names), { maxLength });

export const scenarios = (names) =>
  fc.record({
    length: fc.nat(14),
    capability: fc.constantFrom(D, D, F, B),
    source: fc.constantFrom('probe', 'array', 'counted array'),
    steps: stepsOf(names, 5),
    actions: fc.array(fc.constantFrom(...Array(8).fill(['next', 'nextLast']).flat(), 'return'), {
      maxLength: 20,
      size: 'max',
    }),
    consumer: fc.record({ name: fc.constantFrom(...Object.keys(ENDINGS)), n: fc.nat(4) }),
  });
