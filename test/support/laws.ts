import fc from 'fast-check';
import * as deiter from '../../src';
import { mixed } from './forms';
import {
  CAPABILITIES,
  ends,
  methodsOf,
  often,
  readMixed,
  readMixedAsync,
  sized,
  tracked,
} from './sources';

/** The name of every law that has been stated. */
export const lawNames = new Set();

const source = (items, capability, isSized) =>
  isSized ? sized(items, capability) : tracked(items, capability)[0];

/** The ways to hold a chain. `useSteps` says, by turns, whether a helper is a step or a method. */
const FORMS = {
  'methods and steps'(useSteps) {
    const lift = mixed(useSteps);
    const combined =
      (name) =>
      (...args) =>
        lift(deiter.from([])).combine(name, ...args);
    return { lift: (open) => lift(open()), concat: combined('concat'), merge: combined('merge') };
  },
  seqs: () => ({ lift: deiter.seq, concat: deiter.concat, merge: deiter.merge }),
  'async iterators': () => ({
    lift: (open) => deiter.fromAsync(open()),
    concat: deiter.concatAsync,
    merge: deiter.mergeAsync,
  }),
};

/** Reads two iterators by one mix of the ends that they share. Any other value stands for itself. */
async function readAlike(sides, mix) {
  const iterators = sides.filter((side) => side?.capability);
  const shared = ['next', 'nextLast'].filter((method) =>
    iterators.every((it) => methodsOf(it).includes(method)),
  );
  const methods = mix.length > 0 && shared.length === 2 ? mix : shared;
  const read = (side) => (Symbol.asyncIterator in side ? readMixedAsync : readMixed)(side, methods);
  const results = [];
  for (const side of sides) results.push(side?.capability ? await read(side) : side);
  return results;
}

/**
 * States that `sides` gives two equal things, in every form and on the capabilities `on`. Two iterators
 * must also agree in each property that `alike` names. `sides` gets `it`, which opens the generated
 * `items` afresh, or else those that it is given. Then it gets a value of each arbitrary in `given`.
 */
export function law(
  name,
  { on = CAPABILITIES, given = [], alike = ['capability', 'size'], isSized, inAnyOrder },
  sides,
) {
  lawNames.add(name);
  const setups = fc.record({
    items: fc.array(fc.nat(40)),
    capability: fc.constantFrom(...on),
    hasSize: isSized ? fc.constant(true) : fc.boolean(),
    useSteps: fc.array(fc.boolean(), { minLength: 1, maxLength: 4 }),
    mix: ends,
  });
  test.each(Object.keys(FORMS))(`${name}, with %s`, (form) =>
    fc.assert(
      fc.asyncProperty(setups, ...given, async (setup, ...args) => {
        const { items, capability, hasSize } = setup;
        const { lift, concat, merge } = FORMS[form](setup.useSteps);
        const it = (of = items, ends = capability) => lift(() => source(of, ends, hasSize));
        const made = await Promise.all(await sides({ it, items, concat, merge }, ...args));
        const [left, right] = made.map((side) => side?.iter?.() ?? side);
        if (left?.capability && right?.capability) {
          for (const property of alike)
            expect([property, left[property]]).toEqual([property, right[property]]);
        }
        const [leftRead, rightRead] = await readAlike([left, right], setup.mix);
        if (inAnyOrder) expect(leftRead.toSorted()).toEqual(rightRead.toSorted());
        else expect(leftRead).toEqual(rightRead);
      }),
      often(2),
    ),
  );
}

/** States a law of the lattice or the table, which has few enough cases to try them all. */
export function tableLaw(name, check) {
  lawNames.add(name);
  test(name, check);
}
