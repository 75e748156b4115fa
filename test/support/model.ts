import fc from 'fast-check';
import { CAPABILITY_TABLE, concat, from, zip } from '../../src';
import { B, CAPABILITIES, D, DONE, F, item, probe, restrict, upTo } from './sources';

// Every lazy helper, told three ways that share no code with the library:
//   items:  what it makes of an array;
//   sized:  whether its size follows from its input's;
//   demand: how many pulls [front, back] it must make to answer so many pulls of its own.

const ALL = [Infinity, 0];
const same = (demand) => demand;
const swap = ([front, back]) => [back, front];
const reversed = (array) => [...array].reverse();
const weigh = (value) =>
  Array.isArray(value) ? value.reduce((sum, x) => sum + weigh(x), 1) : (value ?? 0);
const passes = (n) => (value) => weigh(value) % (n + 2) !== 0;
const expand = (n) => (value) => upTo((weigh(value) + n) % 3).map((k) => weigh(value) * 3 + k);
const runLength = (array, test) => [...array.map(test), false].indexOf(false);

/** For helpers that make `copies(item)` items of each. */
const demandByOwner = (input, copies, [front, back]) => {
  const owners = input.flatMap((value, index) => Array(copies(value)).fill(index));
  if (front + back > owners.length) return ALL;
  return [front && owners[front - 1] + 1, back && input.length - owners.at(-back)];
};

const FRONT_HELPERS = {
  take: {
    args: ({ n }) => [n],
    items: (input, { n }) => input.slice(0, n),
    sized: true,
    demand: ([front, back], input, { n }) => [Math.min(front + back, n), 0],
  },
  drop: {
    args: ({ n }) => [n],
    items: (input, { n }) => input.slice(n),
    sized: true,
    demand: ([front, back], input, { n }) => [front + n, back],
  },
  takeWhile: {
    callback: ({ n }) => passes(n),
    items: (input, { n }) => input.slice(0, runLength(input, passes(n))),
    demand: ([front, back], input, { n }) => [
      Math.min(front + back, runLength(input, passes(n)) + 1),
      0,
    ],
  },
  dropWhile: {
    callback: ({ n }) => passes(n),
    items: (input, { n }) => input.slice(runLength(input, passes(n))),
    demand: ([front, back], input, { n }) => [
      runLength(input, passes(n)) + Math.max(front, 1),
      back,
    ],
  },
};

const mirror = (helper) => ({
  ...helper,
  items: (input, given) => reversed(helper.items(reversed(input), given)),
  demand: (demand, input, given) => swap(helper.demand(swap(demand), reversed(input), given)),
});

const INNERS = [
  (array) => array,
  ...CAPABILITIES.map((ends) => (array, open) => open(array, ends)),
];

export const MODEL = {
  ...FRONT_HELPERS,
  takeLast: mirror(FRONT_HELPERS.take),
  dropLast: mirror(FRONT_HELPERS.drop),
  takeLastWhile: mirror(FRONT_HELPERS.takeWhile),
  dropLastWhile: mirror(FRONT_HELPERS.dropWhile),
  map: {
    callback:
      ({ n }) =>
      (value) =>
        weigh(value) + n,
    items: (input, { n }) => input.map((value) => weigh(value) + n),
    sized: true,
    demand: same,
  },
  tap: { callback: () => () => 'ignored', items: same, sized: true, demand: same },
  filter: {
    callback: ({ n }) => passes(n),
    items: (input, { n }) => input.filter(passes(n)),
    demand: (demand, input, { n }) =>
      demandByOwner(input, (value) => Number(passes(n)(value)), demand),
  },
  flatMap: {
    callback:
      ({ n }, open) =>
      (value) =>
        INNERS[(weigh(value) + n) % 4](expand(n)(value), open),
    items: (input, { n }) => input.flatMap(expand(n)),
    demand: (demand, input, { n }) =>
      demandByOwner(input, (value) => expand(n)(value).length, demand),
  },
  reverse: { items: reversed, sized: true, demand: swap },
  indexed: { items: (input) => [...input.entries()], sized: true, demand: same },
  buffered: { items: same, sized: true },
  slice: {
    args: ({ start, end }) => [start, end],
    items: (input, { start, end }) => input.slice(start, end),
    sized: true,
  },
  chunks: {
    args: ({ n }) => [n + 1],
    items: (input, { n }) =>
      upTo(Math.ceil(input.length / (n + 1))).map((k) =>
        input.slice(k * (n + 1), (k + 1) * (n + 1)),
      ),
    sized: true,
    demand: ([front, back], input, { n }) => [(front + back) * (n + 1), 0],
  },
  windows: {
    args: ({ n, flag }) => [n + 1, flag ? 'allow-partial' : undefined],
    items: (input, { n, flag }) =>
      flag && input.length > 0 && input.length <= n
        ? [input]
        : input.slice(n).map((_, k) => input.slice(k, k + n + 1)),
    sized: true,
    demand: ([front, back], input, { n }) => [front + back + n, 0],
  },
  borrow: { items: same, sized: true, demand: same, leavesOpen: true },
  tee: {
    apply(iterator) {
      const [kept, other] = iterator.tee();
      other.return();
      return kept;
    },
    items: same,
    sized: true,
    demand: same,
  },
  splitAt: {
    apply(iterator, { n, flag }) {
      const parts = iterator.splitAt(n);
      parts[Number(!flag)].return();
      return parts[Number(flag)];
    },
    items: (input, { n, flag }) => (flag ? input.slice(n) : input.slice(0, n)),
    sized: true,
    demand: (demand, input, given) =>
      FRONT_HELPERS[given.flag ? 'drop' : 'take'].demand(demand, input, given),
  },
  concat: {
    row: 'map',
    apply: (iterator, { n }) => concat(upTo(n), iterator, [7]),
    items: (input, { n }) => [...upTo(n), ...input, 7],
    sized: true,
  },
  zip: {
    row: 'take',
    apply: (iterator, { n, flag }) =>
      zip([iterator, upTo(n)], { mode: flag ? 'longest' : 'shortest' }),
    items: (input, { n, flag }) =>
      upTo((flag ? Math.max : Math.min)(input.length, n)).map((k) => [input[k], upTo(n)[k]]),
    sized: true,
  },
};

const bound = fc.option(
  fc.oneof(
    { weight: 8, arbitrary: fc.integer({ min: -9, max: 9 }) },
    fc.constantFrom(Infinity, -Infinity),
  ),
  { nil: undefined },
);

export const scenarios = (names) =>
  fc.record({
    length: fc.nat(14),
    capability: fc.constantFrom(D, D, F, B),
    source: fc.constantFrom('probe', 'array', 'counted array'),
    steps: fc.array(
      fc.record({
        name: fc.constantFrom(...names),
        n: fc.nat(4),
        flag: fc.boolean(),
        start: bound,
        end: bound,
      }),
      { maxLength: 5 },
    ),
    actions: fc.array(fc.constantFrom(...Array(8).fill(['next', 'nextLast']).flat(), 'return'), {
      maxLength: 20,
      size: 'max',
    }),
    consumer: fc.constantFrom(
      'toArray',
      'count',
      'return',
      'first',
      'last',
      'reduce',
      'reduceRight',
    ),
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
      ? [wrap(checkingIndexes(helper.callback(given, open), items, iterator.size))]
      : (helper.args?.(given) ?? []);
    iterator = helper.apply ? helper.apply(iterator, given) : iterator[given.name](...args);
    expect(iterator.capability).toBe(result);
    applied.unshift({ helper, given, input: items });
    items = helper.items(items, given);
    isSized &&= Boolean(helper.sized);
  }

  const checkPulls = (pulls) => {
    if (source === 'array') return;
    const pulled = source === 'probe' ? probes[0].given : counted;
    let demand = pulls;
    for (const { helper, given, input } of applied) {
      if (demand[0] + demand[1] === 0) break;
      if (!helper.demand) return;
      demand = helper.demand(demand, input, given);
    }
    expect(pulled).toBe(Math.min(length, demand[0] + demand[1]));
  };
  const checkClosed = () => {
    expect(probes.filter(({ misuses, closes }) => misuses > 0 || closes > 1)).toEqual([]);
    if (applied.some(({ helper }) => helper.leavesOpen)) {
      if (source === 'probe')
        expect(applied.at(-1).helper.leavesOpen && probes[0].closes).toBeFalsy();
    } else {
      expect(probes.filter(({ finished }) => !finished)).toEqual([]);
    }
  };
  return { iterator, items: [...items], isSized, checkPulls, checkClosed };
}

const CONSUMERS = {
  toArray: (items) => items,
  count: (items) => items.length,
  return: () => DONE,
  first: (items) => items[0],
  last: (items) => items.at(-1),
  reduce: (items) => items,
  reduceRight: reversed,
};

/** What the model answers to `action`. Takes the item out of `items`. */
export function answer(items, action) {
  if (action === 'return') items.length = 0;
  if (items.length === 0) return DONE;
  return item(action === 'next' ? items.shift() : items.pop());
}

/** Holds a sync or async chain to its model. */
export async function check(scenario, lift, wrap) {
  const { iterator, items, isSized, checkPulls, checkClosed } = build(scenario, lift, wrap);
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

  const isLegal = CAPABILITY_TABLE[scenario.consumer]?.[iterator.capability] !== null;
  const consumer = isLegal ? scenario.consumer : 'toArray';
  const args = consumer.startsWith('reduce') ? [(all, value) => [...all, value], []] : [];
  expect(await iterator[consumer](...args)).toEqual(CONSUMERS[consumer](items));
  expect(iterator.size).toBe(0);
  checkClosed();
}
