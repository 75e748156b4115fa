import fc from 'fast-check';
import { CAPABILITY_TABLE, from } from '../../src';
import { CONSUMERS } from './consumer-model';
import { MODEL, same } from './helper-model';
import { B, D, DONE, F, item, probe, restrict, upTo } from './sources';

// Builds random chains, and holds them to the models of their helpers and consumers.

const bound = fc.option(
  fc.oneof(
    { weight: 8, arbitrary: fc.integer({ min: -9, max: 9 }) },
    fc.constantFrom(Infinity, -Infinity),
  ),
  { nil: undefined },
);

export const stepsOf = (names, maxLength) =>
  fc.array(
    fc.record({
      name: fc.constantFrom(...names),
      n: fc.nat(4),
      flag: fc.boolean(),
      start: bound,
      end: bound,
    }),
    { maxLength },
  );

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
    consumer: fc.record({ name: fc.constantFrom(...Object.keys(CONSUMERS)), n: fc.nat(4) }),
  });

/** Fails unless each index is the item's position in `input`, and no position comes twice. */
function checkingIndexes(callback, input, size) {
  const seen = new Set();
  return (value, index) => {
    expect(value).toEqual(input.at(index));
    if (size !== undefined) expect(index).toBeGreaterThanOrEqual(0);
    const position = index < 0 ? index + input.length : index;
    expect(seen.has(position)).toBe(false);
    seen.add(position);
    return callback(value);
  };
}

/** The models write "every item" as a demand at the front, which a backward-only input lacks. */
const atItsEnd = (demand, capability) =>
  demand?.[0] === Infinity && capability === B ? [0, Infinity] : demand;

/** Builds the scenario's chain, leaving out illegal steps, with its model beside it. */
export function build(
  { length, capability, source, steps },
  lift = (iterator) => iterator,
  wrap = same,
) {
  const probes = [];
  const open = (array, ends) => {
    const { iterator, stats } = probe(array, ends);
    probes.push(stats);
    return iterator;
  };
  let items = upTo(length);
  let counted = 0;
  let start = from(source === 'probe' ? open(items, capability) : items);
  if (source === 'counted array') start = start.tap(() => counted++);
  let iterator = lift(source === 'probe' ? start : restrict(start, capability));
  let isSized = source !== 'probe';
  const applied = [];

  for (const given of steps) {
    const helper = MODEL[given.name];
    const result = CAPABILITY_TABLE[helper.row ?? given.name][iterator.capability];
    if (result === null) continue;
    const args = helper.callback
      ? [
          wrap(checkingIndexes(helper.callback(given, open), items, iterator.size)),
          helper.options?.(given),
        ]
      : (helper.args?.(given) ?? []);
    const before = { iterator, capability: iterator.capability, size: iterator.size };
    iterator = helper.apply ? helper.apply(iterator, given, wrap) : iterator[given.name](...args);
    expect(iterator.capability).toBe(result);
    applied.unshift({ helper, given, input: items, before });
    items = helper.items(items, given);
    isSized &&= Boolean(helper.sized);
  }

  /** The pulls at each end that reach the input of the last of `stages`. */
  const demandUnder = (stages, pulls) =>
    stages.reduce(
      (demand, { helper, given, input, before }) =>
        !demand || demand[0] + demand[1] === 0
          ? demand
          : atItsEnd(helper.demand(demand, input, given, before), before.capability),
      pulls,
    );
  const checkPulls = (pulls) => {
    const demand = demandUnder(applied, pulls);
    if (source === 'array' || !demand) return;
    const [front, back] = demand;
    expect(source === 'probe' ? probes[0].given : counted).toBe(Math.min(length, front + back));
  };

  const loan = applied.findIndex(({ given }) => given.name === 'borrow');
  const checkClosed = (isLoanOver = loan < 0) => {
    expect(probes.filter(({ misuses, closes }) => misuses > 0 || closes > 1)).toEqual([]);
    if (isLoanOver) expect(probes.filter(({ finished }) => !finished)).toEqual([]);
  };
  /** Once the chain is closed, what it borrowed must still have every item that it left. */
  const checkLender = async (pulls) => {
    if (loan < 0) return;
    const { input, before } = applied[loan];
    const demand = demandUnder(applied.slice(0, loan + 1), pulls);
    const [front, back] = demand ?? [Infinity, 0];
    const left = input.slice(front, Math.max(input.length - back, 0));
    // A helper may take less than foretold if a buffer under it comes to know the size.
    const learntSize = before.size === undefined && before.iterator.size !== undefined;
    expect(await before.iterator.toArray()).toEqual(
      learntSize || !demand ? expect.arrayContaining(left) : left,
    );
    const earlier = applied.slice(loan + 1).filter(({ given }) => given.name === 'borrow');
    for (const each of earlier) await each.before.iterator.return();
    checkClosed(true);
  };
  return { iterator, items: [...items], isSized, checkPulls, checkClosed, checkLender };
}

/** What the model answers to `action`. Takes the item out of `items`. */
export function answer(items, action) {
  if (action === 'return') items.length = 0;
  if (items.length === 0) return DONE;
  return item(action === 'next' ? items.shift() : items.pop());
}

/** Holds a sync or async chain to its model. */
export async function check(scenario, lift, wrap) {
  const built = build(scenario, lift, wrap);
  const { iterator, items, isSized, checkPulls, checkClosed, checkLender } = built;
  const pulls = [0, 0];
  let isFinished = false;
  for (const action of scenario.actions.filter((name) => name in iterator)) {
    if (isSized || isFinished || iterator.size !== undefined)
      expect(iterator.size).toBe(items.length);
    checkPulls(pulls);
    if (!isFinished && action !== 'return') pulls[action === 'next' ? 0 : 1]++;
    const expected = answer(items, action);
    expect(await iterator[action]()).toEqual(expected);
    isFinished = expected.done;
    if (isFinished) checkClosed();
  }
  checkPulls(pulls);

  const { name, n } = scenario.consumer;
  const consumer =
    CONSUMERS[CAPABILITY_TABLE[name]?.[iterator.capability] === null ? 'toArray' : name];
  const before = { capability: iterator.capability, size: iterator.size };
  expect(await consumer.apply(iterator, n, wrap ?? same)).toEqual(consumer.result(items, n));
  expect(iterator.size).toBe(0);
  if (!isFinished) {
    const [front, back] = consumer.demand(items, n, before);
    // A finished iterator passes no more pulls on.
    pulls[0] += Math.min(front, items.length + 1);
    pulls[1] += Math.min(back, items.length + 1);
  }
  checkPulls(pulls);
  checkClosed();
  await checkLender(pulls);
}
