import fc from 'fast-check';
import { CAPABILITY_TABLE, concat, concatAsync, from, zip, zipAsync } from '../../src';
import { B, CAPABILITIES, D, DONE, F, item, probe, restrict, upTo } from './sources';

// Every lazy helper, told three ways that share no code with the library:
//   items:  what it makes of an array;
//   sized:  whether its size follows from its input's;
//   demand: how many pulls [front, back] it must make to answer so many pulls of its own.

const ALL = [Infinity, 0];
const same = (demand) => demand;
const swap = ([front, back]) => [back, front];
const isAsync = (iterator) => Symbol.asyncIterator in iterator;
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

const [FRONT, BACK] = [0, 1];
const hasEnd = (capability, end) => capability !== [B, F][end];
const at = (end, count) => (end === FRONT ? [count, 0] : [0, count]);
const sum = (a, b) => [a[0] + b[0], a[1] + b[1]];

/** A slice reads what lies before its items, and nothing past them unless it must find the end. */
function sliceDemand(demand, input, { start = 0, end = Infinity }, { capability, size }) {
  if (start === Infinity) return [0, 0];
  if (start === -Infinity) start = 0;
  const needsLength = start < 0 && end >= 0 && end !== Infinity;
  if (size !== undefined && (capability !== D || needsLength)) {
    const positions = upTo(size).slice(start, end);
    if (positions.length === 0) return [0, 0];
    [start, end] = [positions[0], positions.at(-1) + 1];
    if (capability === B) [start, end] = [start - size, end - size || Infinity];
  }
  if (end === 0 || end === -Infinity || (start >= end && (start < 0 || end > 0))) return [0, 0];

  const past = (side, count) => at(hasEnd(capability, side) ? side : 1 - side, count);
  const only = (side, count, skipped) => {
    if (!hasEnd(capability, side)) return ALL;
    const isFree = demand[1 - side] === 0 || size - skipped <= count;
    const isShort = isFree && demand[0] + demand[1] <= count;
    return sum(at(side, skipped), isShort ? demand : at(side, count));
  };
  if (start < 0 && end < 0) return only(BACK, end - start, -end);
  if (start < 0 && end === Infinity) return only(BACK, -start, 0);
  if (start < 0) return at(hasEnd(capability, FRONT) ? FRONT : BACK, end - start);
  if (end > 0 && end < Infinity) return only(FRONT, end - start, start);
  return sum(sum(demand, past(FRONT, start)), past(BACK, Math.max(-end, 0)));
}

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
  buffered: {
    items: same,
    sized: true,
    demand: (demand, input, given, { capability }) =>
      demand.some((pulls, end) => pulls > 0 && !hasEnd(capability, end)) ? ALL : demand,
  },
  slice: {
    args: ({ start, end }) => [start, end],
    items: (input, { start, end }) => input.slice(start, end),
    sized: true,
    demand: sliceDemand,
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
  borrow: { items: same, sized: true, demand: same },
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
    apply: (iterator, { n }) => (isAsync(iterator) ? concatAsync : concat)(upTo(n), iterator, [7]),
    items: (input, { n }) => [...upTo(n), ...input, 7],
    sized: true,
    demand: ([front, back], input, { n }) => [Math.max(front - n, 0), Math.max(back - 1, 0)],
  },
  zip: {
    row: 'take',
    apply: (iterator, { n, flag }) =>
      (isAsync(iterator) ? zipAsync : zip)([iterator, upTo(n)], {
        mode: flag ? 'longest' : 'shortest',
      }),
    items: (input, { n, flag }) =>
      upTo((flag ? Math.max : Math.min)(input.length, n)).map((k) => [input[k], upTo(n)[k]]),
    sized: true,
    demand: ([front, back], input, { n, flag }) => [
      Math.min(front + back, flag ? Infinity : n + 1),
      0,
    ],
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
    const before = { iterator, capability: iterator.capability, size: iterator.size };
    iterator = helper.apply ? helper.apply(iterator, given) : iterator[given.name](...args);
    expect(iterator.capability).toBe(result);
    applied.unshift({ helper, given, input: items, before });
    items = helper.items(items, given);
    isSized &&= Boolean(helper.sized);
  }

  /** The pulls at each end that reach the input of the last of `stages`. */
  const demandUnder = (stages, pulls) =>
    stages.reduce(
      (demand, { helper, given, input, before }) =>
        demand[0] + demand[1] === 0 ? demand : helper.demand(demand, input, given, before),
      pulls,
    );
  const checkPulls = (pulls) => {
    if (source === 'array') return;
    const [front, back] = demandUnder(applied, pulls);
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
    const [front, back] = demandUnder(applied.slice(0, loan + 1), pulls);
    const left = input.slice(front, Math.max(input.length - back, 0));
    // A slice takes less than foretold if a buffer under it comes to know the size.
    const mayTakeLess = applied.slice(0, loan).some(({ given }) => given.name === 'slice');
    const learntSize = before.size === undefined && before.iterator.size !== undefined;
    expect(await before.iterator.toArray()).toEqual(
      mayTakeLess && learntSize ? expect.arrayContaining(left) : left,
    );
    const earlier = applied.slice(loan + 1).filter(({ given }) => given.name === 'borrow');
    for (const each of earlier) await each.before.iterator.return();
    checkClosed(true);
  };
  return { iterator, items: [...items], isSized, checkPulls, checkClosed, checkLender };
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

  const isLegal = CAPABILITY_TABLE[scenario.consumer]?.[iterator.capability] !== null;
  const consumer = isLegal ? scenario.consumer : 'toArray';
  const args = consumer.startsWith('reduce') ? [(all, value) => [...all, value], []] : [];
  expect(await iterator[consumer](...args)).toEqual(CONSUMERS[consumer](items));
  expect(iterator.size).toBe(0);
  if (!isFinished && consumer !== 'return') {
    const readsBack = ['last', 'reduceRight'].includes(consumer) || iterator.capability === B;
    pulls[Number(readsBack)] += ['first', 'last'].includes(consumer) ? 1 : items.length + 1;
  }
  checkPulls(pulls);
  checkClosed();
  await checkLender(pulls);
}
