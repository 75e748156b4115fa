import fc from 'fast-check';
import { CAPABILITY_TABLE, concat, configure, from, range, zip } from '../../src';
import { thresholds } from '../../src/fusion/thresholds';
import { B, D, F, often, probe, upTo } from '../support/sources';

// The real thresholds would keep inputs this small out of the generated loop.
const realThresholds = { ...thresholds };
beforeAll(() => Object.assign(thresholds, { lookUp: 1, trial: 1, compile: 0 }));
afterAll(() => Object.assign(thresholds, realThresholds));

const MISCHIEF = [
  'throw',
  'next',
  'nextLast',
  'return',
  'size',
  'count',
  'shrink',
  'grow',
  'unrelated',
];
const CONSUMERS =
  'toArray count forEach some every find findLast reduce reduceRight unseeded drain join maxBy findIndex findLastIndex next nextLast'.split(
    ' ',
  );

const scenarios = fc.record({
  source: fc.constantFrom('array', 'watched array', 'typed', 'range', D, F, B),
  length: fc.integer({ min: 0, max: 16 }),
  failAt: fc.integer({ min: 0, max: 60 }),
  steps: fc.array(
    fc.tuple(
      fc.constantFrom(
        'map',
        'map',
        'filter',
        'filter',
        'tap',
        'reverse',
        'take',
        'takeLast',
        'drop',
        ...['dropLast', 'slice', 'borrow', 'buffered', 'concat', 'flatMap', 'flatMap', 'chunks'],
        ...['takeWhile', 'takeLastWhile', 'dropWhile', 'dropLastWhile'],
        ...[
          'chunksLast',
          'chunkBy',
          'entries',
          'stepBy',
          'scan',
          'unique',
          'zip',
          'zipWith',
          'zipWith',
        ],
      ),
      fc.nat(12),
    ),
    { maxLength: 5 },
  ),
  pullsBefore: fc.array(fc.tuple(fc.constantFrom('next', 'nextLast'), fc.nat()), { maxLength: 3 }),
  consumer: fc.constantFrom(...CONSUMERS),
  stopAt: fc.nat(20),
  batch: fc.constantFrom(2, 3, 100),
  bufferLimit: fc.constantFrom(1000, 1000, 5),
  mischief: fc.array(
    fc.record({
      atCall: fc.integer({ min: 0, max: 12 }),
      act: fc.constantFrom(...MISCHIEF),
      target: fc.nat(),
      isCaught: fc.boolean(),
    }),
    { maxLength: 4 },
  ),
});

const weigh = (value) => [value].flat(9).reduce((total, x) => total + x, 0);
const ANSWERS = {
  map: (x, n) => x + n,
  tap: () => 'ignored',
  filter: (x, n) => (x + n) % 3,
  flatMap: (x, n) => (x === n + 6 ? new Set([x]) : upTo(Math.floor(x + n) % 4)),
  chunkBy: (x, n) => (x + n) % 3,
  scan: (x, n) => (x || 0) + n,
  unique: (x, n) => x % (n + 1),
  takeWhile: (x, n) => x !== n + 3,
  takeLastWhile: (x, n) => x !== n,
  dropWhile: (x, n) => x < n / 3,
  dropLastWhile: (x, n) => x > n + 5,
};

function openSource({ source, length, failAt }, array, log) {
  if (source === 'array') return from(array);
  if (source === 'typed') return from(Float64Array.from(array));
  if (source === 'range') return range(0, length / 2, 0.5);
  if (source !== 'watched array') return from(probe(array, source, { failAt, log }).iterator);
  const get = (target, key) => {
    if (typeof key === 'string' && key !== 'length') log.push(`read ${key}`);
    return target[key];
  };
  return from(new Proxy(array, { get }));
}

/** Everything that can be observed of one run. */
function trace(scenario, codegen) {
  configure({ codegen, bufferLimit: scenario.bufferLimit });
  thresholds.batch = scenario.batch;
  const log = [];
  const array = upTo(scenario.length);
  const chain = [openSource(scenario, array, log)];
  let calls = 0;
  const seenInLoop = new Set();

  const record = (what, work, isCaught = true) => {
    try {
      log.push([what, work()]);
    } catch (error) {
      log.push([what, String(error)]);
      if (!isCaught) throw error;
    }
  };
  const misbehave = ({ act, target }) => {
    const iterator = chain[target % chain.length];
    if (act === 'throw') throw new Error('thrown');
    if (act === 'shrink') return (array.length = target % (array.length + 1));
    if (act === 'unrelated') return range(0, 9).map(Number).count();
    if (act === 'grow') return array.push(99);
    return act === 'size' ? iterator.size : iterator[act]?.();
  };
  const spy = (name, answer) =>
    function (...args) {
      const isInLoop = codegen && new Error().stack.includes('fusedLoop');
      if (isInLoop) seenInLoop.add(scenario.source).add(scenario.consumer);
      log.push([name, this, ...args]);
      const call = calls++;
      for (const each of scenario.mischief.filter(({ atCall }) => atCall === call)) {
        if (isInLoop) seenInLoop.add(`mischief: ${each.act}`);
        record(each.act, () => misbehave(each), each.isCaught);
      }
      return answer(...args);
    };

  // The source itself, its array, or others.
  const partnerFor = (n) =>
    [
      chain[0].capability === B ? [] : chain[0],
      array,
      range(0, n),
      upTo(n),
      from(upTo(n)).map(spy('partner', Number)),
    ][n % 5];
  const zipFor = (input, n) => {
    const third = n === 6 ? [upTo(4)] : [];
    return zip([input, partnerFor(n), ...third], { mode: { 7: 'longest', 8: 'strict' }[n] });
  };
  for (const [name, n] of scenario.steps) {
    const input = chain.at(-1);
    if (CAPABILITY_TABLE[name === 'zip' ? 'take' : name]?.[input.capability] === null) continue;
    const callback = ANSWERS[name] && spy(name + chain.length, (x) => ANSWERS[name](weigh(x), n));
    if (name === 'concat') chain.push(concat(upTo(n % 4), input, range(0, n % 3)));
    else if (name === 'zip') chain.push(zipFor(input, n));
    else if (name === 'zipWith')
      chain.push(
        input.zipWith(
          partnerFor(n),
          spy(name, (x, y) => weigh([x, y])),
        ),
      );
    else if (name === 'slice') chain.push(input.slice(n % 3, n));
    else if (name === 'buffered') chain.push(input.buffered());
    else chain.push(input[name](callback ?? n + 1));
  }
  for (const [method, target] of scenario.pullsBefore) {
    record(method, () => chain[target % chain.length][method]?.());
  }

  const top = chain.at(-1);
  const { consumer } = scenario;
  let tested = 0;
  const stops = () => (tested++ === scenario.stopAt) !== (consumer === 'every');
  const sum = spy('sum', (total, x) => total + x);
  if (consumer.startsWith('next')) {
    for (let pull = 0; pull < scenario.stopAt; pull++) record(consumer, () => top[consumer]?.());
  } else {
    record(consumer, () => {
      if (consumer === 'unseeded') return top.reduce(sum);
      if (consumer.startsWith('reduce')) return top[consumer](sum, 0);
      return top[consumer](consumer === 'join' ? '+' : spy(consumer, stops));
    });
  }

  for (const iterator of chain) {
    record('left', () => [iterator.size, iterator.next?.(), iterator.nextLast?.()]);
  }
  return { log, seenInLoop };
}

test('nothing tells the generated loop from plain pulls', () => {
  const reached = new Set();
  fc.assert(
    fc.property(scenarios, (scenario) => {
      const fused = trace(scenario, true);
      expect(fused.log).toEqual(trace(scenario, false).log);
      for (const feature of fused.seenInLoop) reached.add(feature);
    }),
    often(35),
  );
  const sources = ['array', 'watched array', 'typed', 'range', D, F, B];
  const mischief = MISCHIEF.map((act) => `mischief: ${act}`);
  expect(reached).toEqual(new Set([...sources, ...CONSUMERS, ...mischief]));
});
