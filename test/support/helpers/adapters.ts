import { B, CAPABILITIES, D, F, upTo } from '../sources';

// Every lazy helper, described with no code from the library. `./index.ts` explains the fields that
// consumers have too. The model adds these:
//   items:  what the helper makes of an array;
//   sized:  whether its size follows from its input's;
//   demand: how many pulls [front, back] it must make to answer so many pulls of its own.
//           It is `undefined` where that depends on the order of the pulls;
//   pick:   the iterator to go on with, if it gives several.

const ALL = [Infinity, 0];
export const same = (demand) => demand;
const swap = ([front, back]) => [back, front];
export const reversed = (array) => [...array].reverse();
export const weigh = (value) =>
  Array.isArray(value) ? value.reduce((sum, x) => sum + weigh(x), 1) : (value ?? 0);
export const passes = (n) => (value) => weigh(value) % (n + 2) !== 0;
const expand = (n) => (value) => upTo((weigh(value) + n) % 3).map((k) => weigh(value) * 3 + k);
const runLength = (array, test) => [...array.map(test), false].indexOf(false);

/** For helpers that make `copies(item, index)` items of each. */
const demandByOwner = (input, copies, [front, back]) => {
  const owners = input.flatMap((value, index) => Array(copies(value, index)).fill(index));
  if (front + back > owners.length) return ALL;
  return [front && owners[front - 1] + 1, back && input.length - owners.at(-back)];
};

const FRONT_HELPERS = {
  take: {
    row: 'FF✗',
    args: [2],
    takesCount: true,
    vary: ({ n }) => [n],
    items: (input, { n }) => input.slice(0, n),
    sized: true,
    demand: ([front, back], input, { n }) => [Math.min(front + back, n), 0],
  },
  drop: {
    row: 'DF✗',
    args: [2],
    takesCount: true,
    vary: ({ n }) => [n],
    items: (input, { n }) => input.slice(n),
    sized: true,
    demand: ([front, back], input, { n }) => [front + n, back],
  },
  takeWhile: {
    row: 'FF✗',
    args: [(value) => [value]],
    vary: ({ n, flag }) => [passes(n), { inclusive: flag }],
    passesIndex: true,
    items: (input, { n, flag }) => input.slice(0, runLength(input, passes(n)) + Number(flag)),
    demand: ([front, back], input, { n }) => [
      Math.min(front + back, runLength(input, passes(n)) + 1),
      0,
    ],
  },
  dropWhile: {
    row: 'DF✗',
    args: [(value) => [value]],
    vary: ({ n }) => [passes(n)],
    passesIndex: true,
    items: (input, { n }) => input.slice(runLength(input, passes(n))),
    demand: ([front, back], input, { n }) => [
      runLength(input, passes(n)) + Math.max(front, 1),
      back,
    ],
  },
  chunks: {
    row: 'FF✗',
    args: [2],
    vary: ({ n }) => [n + 1],
    items: (input, { n }) =>
      upTo(Math.ceil(input.length / (n + 1))).map((k) =>
        input.slice(k * (n + 1), (k + 1) * (n + 1)),
      ),
    sized: true,
    demand: ([front, back], input, { n }) => [(front + back) * (n + 1), 0],
  },
  windows: {
    row: 'FF✗',
    args: [2],
    vary: ({ n, flag }) => [n + 1, flag ? 'allow-partial' : undefined],
    items: (input, { n, flag }) =>
      flag && input.length > 0 && input.length <= n
        ? [input]
        : input.slice(n).map((_, k) => input.slice(k, k + n + 1)),
    sized: true,
    demand: ([front, back], input, { n }) => [front + back + n, 0],
  },
};

const mirror = (helper) => ({
  ...helper,
  items: (input, given) => reversed(helper.items(reversed(input), given)),
  demand: (demand, input, given) => swap(helper.demand(swap(demand), reversed(input), given)),
});

/** The mirror of a helper that gives arrays, which stay front to back. */
const mirrorOfArrays = (helper) => ({
  ...mirror(helper),
  items: (input, given) => mirror(helper).items(input, given).map(reversed),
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
    if (!isFree) return at(side, skipped + count);
    const isSharedOut = demand[0] > 0 && demand[1] > 0 && demand[0] + demand[1] > count;
    return isSharedOut
      ? undefined
      : sum(
          at(side, skipped),
          demand.map((pulls) => Math.min(pulls, count)),
        );
  };
  if (start < 0 && end < 0) return only(BACK, end - start, -end);
  if (start < 0 && end === Infinity) return only(BACK, -start, 0);
  if (start < 0) return at(hasEnd(capability, FRONT) ? FRONT : BACK, end - start);
  if (end > 0 && end < Infinity) return only(FRONT, end - start, start);
  return sum(sum(demand, past(FRONT, start)), past(BACK, Math.max(-end, 0)));
}

/** Positions count from the front, so the back of an unknown size takes every item. */
const byPosition = (demand) => (pulls, input, given, before) =>
  pulls[BACK] > 0 && before.size === undefined ? ALL : demand(pulls, input, given);

const belongs = (n) => (earlier, later) => (weigh(earlier) * 2 + weigh(later)) % (n + 2) !== 0;

function runsOf(input, together) {
  const starts = upTo(input.length).filter((k) => k === 0 || !together(input[k - 1], input[k]));
  return starts.map((start, k) => input.slice(start, starts[k + 1]));
}

const runKey = (n) => (value) => Math.floor(weigh(value) / (n + 1)) % 2 || NaN;
const haveOneKey = (n) => (earlier, later) => Object.is(runKey(n)(earlier), runKey(n)(later));

const chunking = (callback, together) => ({
  vary: ({ n }) => [callback(n)],
  items: (input, { n }) => runsOf(input, together(n)),
  demand: (demand, input, { n }) => {
    const ends = [runsOf(input, together(n)), reversed(runsOf(input, together(n)))];
    return demand.map((pulls, end) => pulls && ends[end].slice(0, pulls).flat().length + 1);
  },
});

const isFirstOfKey = (input, n) => (value, index) =>
  input.findIndex((other) => weigh(other) % (n + 2) === weigh(value) % (n + 2)) === index;

function zipWithDemand([front, back], input, { n }, { capability, size }) {
  const length = 2 * n;
  const pairs = Math.min(input.length, length);
  // A demand for every item is written as one on the front, whichever end it is made at.
  if (front >= pairs && capability !== F) return undefined;
  if (back === 0) return [Math.min(front, length + 1), 0];
  if (front + back > pairs) return undefined;
  if (size !== undefined) return [front, back + Math.max(size - length, 0)];
  return capability === B ? ALL : [length, 0];
}

const flatDemand = (demand, input, { n }) =>
  demandByOwner(input, (value) => expand(n)(value).length, demand);

const INNERS = [
  (array) => array,
  ...CAPABILITIES.map((ends) => (array, open) => open(array, ends)),
];

export const ADAPTERS = {
  ...FRONT_HELPERS,
  takeLast: { ...mirror(FRONT_HELPERS.take), row: 'B✗B' },
  dropLast: { ...mirror(FRONT_HELPERS.drop), row: 'D✗B' },
  takeLastWhile: { ...mirror(FRONT_HELPERS.takeWhile), row: 'B✗B' },
  dropLastWhile: { ...mirror(FRONT_HELPERS.dropWhile), row: 'D✗B' },
  chunksLast: { ...mirrorOfArrays(FRONT_HELPERS.chunks), row: 'B✗B' },
  windowsLast: { ...mirrorOfArrays(FRONT_HELPERS.windows), row: 'B✗B' },
  map: {
    row: 'DFB',
    args: [(value) => [value]],
    vary: ({ n }) => [(value) => weigh(value) + n],
    passesIndex: true,
    items: (input, { n }) => input.map((value) => weigh(value) + n),
    sized: true,
    demand: same,
  },
  tap: {
    row: 'DFB',
    args: [(value) => [value]],
    vary: () => [() => 'ignored'],
    passesIndex: true,
    items: same,
    sized: true,
    demand: same,
  },
  filter: {
    row: 'DFB',
    args: [(value) => [value]],
    vary: ({ n }) => [passes(n)],
    passesIndex: true,
    items: (input, { n }) => input.filter(passes(n)),
    demand: (demand, input, { n }) =>
      demandByOwner(input, (value) => Number(passes(n)(value)), demand),
  },
  flatMap: {
    row: 'DFB',
    args: [(value) => [value]],
    vary: ({ n }, open) => [(value) => INNERS[(weigh(value) + n) % 4](expand(n)(value), open)],
    passesIndex: true,
    items: (input, { n }) => input.flatMap(expand(n)),
    demand: flatDemand,
  },
  flat: {
    row: 'DFB',
    args: [],
    nest: ({ n }) => expand(n),
    items: (input, { n }) => input.flatMap(expand(n)),
    demand: flatDemand,
  },
  scan: {
    row: 'FF✗',
    args: [(total) => total, 0],
    vary: ({ n }) => [(total, x, index) => total + weigh(x) * index, n],
    items: (input, { n }) => {
      let total = n;
      return input.map((x, index) => (total += weigh(x) * index));
    },
    sized: true,
    demand: same,
  },
  unique: {
    row: 'FF✗',
    args: [(value) => [value]],
    vary: ({ n }) => [(value) => weigh(value) % (n + 2)],
    passesIndex: true,
    items: (input, { n }) => input.filter(isFirstOfKey(input, n)),
    demand: (demand, input, { n }) =>
      demandByOwner(input, (...args) => Number(isFirstOfKey(input, n)(...args)), demand),
  },
  intersperse: {
    row: 'DFB',
    args: [2],
    vary: ({ n }) => [n],
    items: (input, { n }) => input.flatMap((value) => [n, value]).slice(1),
    sized: true,
    demand(demand, input, given, { size }) {
      if (demand[FRONT] + demand[BACK] > 2 * input.length - 1) return ALL;
      const ahead = size === undefined ? 1 : 0;
      return demand.map((pulls) => pulls && Math.ceil((pulls + ahead) / 2));
    },
  },
  entries: {
    row: 'DFB',
    args: [],
    items: (input) => [...input.entries()],
    sized: true,
    demand: byPosition(same),
  },
  stepBy: {
    row: 'DFB',
    args: [2],
    vary: ({ n }) => [n + 1],
    items: (input, { n }) => input.filter((_, index) => index % (n + 1) === 0),
    sized: true,
    demand: byPosition(([front, back], input, { n }) => [
      front && (front - 1) * (n + 1) + 1,
      back && (Math.max(input.length - 1, 0) % (n + 1)) + (back - 1) * (n + 1) + 1,
    ]),
  },
  zipWith: {
    row: 'DFB',
    args: ['ab'],
    vary: ({ n, flag }) => [upTo(2 * n), flag ? (a, b) => [a, b] : undefined],
    items: (input, { n }) => input.slice(0, 2 * n).map((value, index) => [value, index]),
    sized: true,
    demand: zipWithDemand,
  },
  chunkBy: { row: 'DFB', args: [() => false], ...chunking(belongs, belongs) },
  chunkOn: { row: 'DFB', args: [(value) => [value]], ...chunking(runKey, haveOneKey) },
  peekable: { row: 'DFB', args: [], isIteratorOnly: true, items: same, sized: true, demand: same },
  reverse: { row: 'DBF', args: [], items: reversed, sized: true, demand: swap },
  indexed: {
    row: 'FF✗',
    args: [],
    items: (input) => [...input.entries()],
    sized: true,
    demand: same,
  },
  buffered: {
    row: 'DDD',
    args: [],
    items: same,
    sized: true,
    demand: (demand, input, given, { capability }) =>
      demand.some((pulls, end) => pulls > 0 && !hasEnd(capability, end)) ? ALL : demand,
  },
  slice: {
    row: 'DFB',
    args: [2],
    vary: ({ start, end }) => [start, end],
    items: (input, { start, end }) => input.slice(start, end),
    sized: true,
    demand: sliceDemand,
  },
  borrow: { row: 'DFB', args: [], isIteratorOnly: true, items: same, sized: true, demand: same },
  tee: {
    row: 'DFB',
    args: [2],
    takesCount: true,
    isIteratorOnly: true,
    vary: ({ n }) => [n + 1],
    pick([kept, ...others]) {
      for (const other of others) other.return();
      return kept;
    },
    items: same,
    sized: true,
    demand: same,
  },
  splitAt: {
    row: 'FF✗',
    args: [2],
    takesCount: true,
    isIteratorOnly: true,
    vary: ({ n }) => [n],
    pick(parts, { flag }) {
      parts[Number(!flag)].return();
      return parts[Number(flag)];
    },
    items: (input, { n, flag }) => (flag ? input.slice(n) : input.slice(0, n)),
    sized: true,
    demand: (demand, input, given) =>
      FRONT_HELPERS[given.flag ? 'drop' : 'take'].demand(demand, input, given),
  },
  toAsync: { row: 'DFB', args: [] },
};
