import fc from 'fast-check';
import { CAPABILITY_TABLE } from '../../src';
import { HELPERS } from '../support/calls';
import { check, MODEL, scenarios } from '../support/model';
import { D, often } from '../support/sources';

test('the model covers every lazy helper', () => {
  const lazy = HELPERS.filter((name) => CAPABILITY_TABLE[name][D] !== 'value');
  expect(lazy.filter((name) => !(name in MODEL))).toEqual(['toAsync']);
});

test('random chains give the items, indexes, sizes, pulls and closes of the array model', () =>
  fc.assert(
    fc.asyncProperty(scenarios(Object.keys(MODEL)), (scenario) => check(scenario)),
    often(15),
  ));

test('so do chains of the helpers that skip', () =>
  fc.assert(
    fc.asyncProperty(
      scenarios(['slice', 'slice', 'slice', 'drop', 'dropLast', 'take', 'reverse', 'borrow']),
      (scenario) => check(scenario),
    ),
    often(10),
  ));
