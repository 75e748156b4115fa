import fc from 'fast-check';
import { CAPABILITY_TABLE } from '../../src';
import { inForm, mixed } from '../support/forms';
import { HELPERS } from '../support/helpers';
import { ENDINGS, MODEL } from '../support/model/links';
import { check } from '../support/model/check';
import { scenarios } from '../support/model/scenarios';
import { D, often } from '../support/sources';

test('the model covers every lazy helper', () => {
  const lazy = HELPERS.filter((name) => CAPABILITY_TABLE[name][D] !== 'value');
  expect(lazy.filter((name) => !(name in MODEL))).toEqual(['toAsync']);
});

test('the model covers every consumer, but for those that have tests of their own', () => {
  const consumers = HELPERS.filter((name) => CAPABILITY_TABLE[name][D] === 'value');
  const elsewhere = 'join forEach some every includes drain pipe nextN nextLastN unpack'.split(' ');
  expect(consumers.filter((name) => !(name in ENDINGS))).toEqual(elsewhere);
});

test('random chains give the items, indexes, sizes, pulls and closes of the array model', () =>
  fc.assert(
    fc.asyncProperty(scenarios(Object.keys(MODEL)), (scenario) => check(scenario)),
    often(20),
  ));

test('chains of the helpers that skip match the array model', () =>
  fc.assert(
    fc.asyncProperty(
      scenarios(['slice', 'slice', 'slice', 'drop', 'dropLast', 'take', 'reverse', 'borrow']),
      (scenario) => check(scenario),
    ),
    often(10),
  ));

test('chains of the helpers that go by position match the array model', () =>
  fc.assert(
    fc.asyncProperty(
      scenarios(['entries', 'stepBy', 'zipWith', 'slice', 'drop', 'take', 'takeLast', 'reverse']),
      (scenario) => check(scenario),
    ),
    often(15),
  ));

test('chains of the functions match the array model', () =>
  fc.assert(
    fc.asyncProperty(scenarios(Object.keys(MODEL)), (scenario) => check(scenario, inForm)),
    often(10),
  ));

test('chains that mix functions and methods match the array model', () =>
  fc.assert(
    fc.asyncProperty(
      scenarios(Object.keys(MODEL)),
      fc.array(fc.boolean(), { minLength: 2 }),
      (scenario, choices) => check(scenario, mixed(choices)),
    ),
    often(10),
  ));
