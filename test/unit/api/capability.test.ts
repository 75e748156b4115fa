import {
  CAPABILITY_TABLE,
  capabilityOf,
  from,
  fromAsync,
  hasBack,
  hasFront,
  isDoubleEnded,
  meet,
  resultCapability,
  seq,
} from '../../../src';
import { EVERY_CELL, EXPECTED_TABLE, goodArguments, ITERATOR_ONLY } from '../../support/helpers';
import { B, CAPABILITIES, D, F, probe, thrownBy } from '../../support/sources';

test('the table is as promised, and frozen', () => {
  expect(CAPABILITY_TABLE).toEqual(EXPECTED_TABLE);
  expect([CAPABILITY_TABLE, ...Object.values(CAPABILITY_TABLE)].every(Object.isFrozen)).toBe(true);
});

describe.each(EVERY_CELL)('%s on %s gives %s', (helper, capability, cell) => {
  /** Each comes with a log of what is done to its sources from now on. */
  const subjects = () =>
    [
      (open) => from(open()),
      (open) => fromAsync(open()),
      ...(ITERATOR_ONLY.includes(helper) ? [] : [seq]),
    ].map((wrap) => {
      const log = [];
      const subject = wrap(() => probe([1, 2, 3], capability, { log }).iterator);
      log.length = 0;
      return [subject, log];
    });

  if (cell === null) {
    test('it throws at the call, says why, and leaves the iterator usable', async () => {
      const { message } = thrownBy(() => resultCapability(helper, capability));
      const end = capability === F ? 'back end (nextLast)' : 'front end (next)';
      expect(message).toContain(
        `${helper}() needs the ${end}, but this iterator is ${capability}.`,
      );
      expect(message.includes('.reverse()')).toBe(capability === B);
      for (const [subject, log] of subjects()) {
        for (const args of [goodArguments(helper), [NaN]]) {
          expect(thrownBy(() => subject[helper](...args))).toStrictEqual(new TypeError(message));
        }
        expect(log).toEqual([]);
        expect(await subject.toArray()).toEqual([1, 2, 3]);
      }
    });
  } else {
    test('it works', async () => {
      expect(resultCapability(helper, capability)).toBe(cell);
      for (const [subject, log] of subjects()) {
        const result = await subject[helper](...goodArguments(helper));
        if (cell === 'value') {
          expect(result?.capability).toBeUndefined();
          continue;
        }
        for (const made of [result].flat()) {
          expect(made.capability).toBe(cell);
          const iterator = made.iter?.() ?? made;
          expect('next' in iterator).toEqual(cell !== B);
          expect('nextLast' in iterator).toEqual(cell !== F);
        }
        expect(log).toEqual([]);
      }
    });
  }
});

test('meet gives the shared ends', () => {
  expect(CAPABILITIES.map((a) => CAPABILITIES.map((b) => meet(a, b)))).toEqual([
    [D, F, B],
    [F, F, undefined],
    [B, undefined, B],
  ]);
});

test('names that are not in the table are refused', () => {
  expect(() => resultCapability('toString', D)).toThrow(
    /^Unknown helper toString. Use map, filter, /,
  );
  for (const call of [
    () => resultCapability('map', 'both'),
    () => meet('both', D),
    () => meet(D, 'both'),
  ]) {
    expect(call).toThrow(new TypeError(`Unknown capability both. Use ${D}, ${F}, ${B}.`));
  }
});

test.each(CAPABILITIES)("the guards read the methods of anyone's %s iterator", (capability) => {
  const { iterator } = probe([], capability);
  expect(capabilityOf(iterator)).toBe(capability);
  expect([isDoubleEnded, hasFront, hasBack].map((guard) => guard(iterator))).toEqual([
    capability === D,
    capability !== B,
    capability !== F,
  ]);
});

test.each([[null], [3], [[1]], [{ next: 1, nextLast: 1 }]])('%p has no ends', (value) => {
  expect(isDoubleEnded(value)).toBe(false);
  expect(hasFront(value)).toBe(false);
  expect(hasBack(value)).toBe(false);
  expect(() => capabilityOf(value)).toThrow(/needs an iterator.*Wrap an iterable in from\(\)/);
});
