import { B, D, F } from '../sources';
import { ADAPTERS } from './adapters';
import { CONSUMERS } from './consumers';

/**
 * The one description of each helper, for every test and script.
 *
 * - `row`: its cells on D, F and B as users are promised them, apart from the table in the source.
 * - `args`: arguments that it accepts. They are compiled as text too, so they name no variable.
 * - `vary`: other valid arguments, made from a random `{ n, flag, start, end }`.
 * - `nest`: for a helper that needs iterable items, a callback that makes them.
 * - `takesCount`, `passesIndex` (to its callback) and `isIteratorOnly` (a seq lacks it).
 */
const DESCRIPTIONS = { ...ADAPTERS, ...CONSUMERS };

export const HELPERS = Object.keys(DESCRIPTIONS);

const helpersWhere = (test) => HELPERS.filter((name) => test(DESCRIPTIONS[name], name));

export const STEPS = helpersWhere((_, name) => name !== 'toAsync' && name !== 'pipe');
export const ITERATOR_ONLY = helpersWhere(({ isIteratorOnly }) => isIteratorOnly);
export const WITH_COUNT = helpersWhere(({ takesCount }) => takesCount);
export const WITH_CALLBACK = helpersWhere(
  ({ args }, name) => typeof args[0] === 'function' && name !== 'pipe',
);

const CELLS = { D, F, B, '✓': 'value', '✗': null };

export const EXPECTED_TABLE = Object.fromEntries(
  HELPERS.map((name) => {
    const [onD, onF, onB] = DESCRIPTIONS[name].row;
    return [name, { [D]: CELLS[onD], [F]: CELLS[onF], [B]: CELLS[onB] }];
  }),
);

/** `[helper, capability, cell]` for every cell. */
export const EVERY_CELL = Object.entries(EXPECTED_TABLE).flatMap(([helper, row]) =>
  Object.entries(row).map(([capability, cell]) => [helper, capability, cell]),
);

export const goodArguments = (helper) => [...DESCRIPTIONS[helper].args];

/** A call of `helper` as source text. */
export function spelledCall(helper) {
  const spelled = (value) => (typeof value === 'function' ? value : JSON.stringify(value));
  return `${helper}(${goodArguments(helper).map(spelled).join(', ')})`;
}

/** Calls `helper` with the arguments for `given`. `wrap` gets each callback, and `open` makes a source. */
export function callVaried(iterator, helper, given, wrap, open) {
  const { args, vary, nest } = DESCRIPTIONS[helper];
  const varied = vary?.(given, open) ?? args;
  const subject = nest ? iterator.map(nest(given)) : iterator;
  return subject[helper](...varied.map((each) => (typeof each === 'function' ? wrap(each) : each)));
}
