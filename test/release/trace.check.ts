import fc from 'fast-check';
import { setImmediate as tick } from 'node:timers/promises';
import * as current from '../../src';
import { callVaried, HELPERS as DESCRIBED } from '../support/helpers';
import { weigh } from '../support/helpers/adapters';
import { callsOf } from '../support/model/scenarios';
import { B, CAPABILITIES, D, F, often, probe, upTo } from '../support/sources';

// Run by `npm run check:release`, which builds the release.
const released = jest.requireActual(process.env.RELEASED_BUILD);

const TABLE = released.CAPABILITY_TABLE;
const isConsumer = (name) => TABLE[name]?.[D] === 'value';
const HELPERS = [...Object.keys(TABLE), 'concat', 'zip', 'merge'];
const SYNC_HELPERS = HELPERS.filter((name) => name !== 'toAsync');
const byWeight = (a, b) => weigh(a) - weigh(b);
const bound = fc.option(fc.integer({ min: -7, max: 7 }), { nil: undefined });

const calls = (names) => callsOf(names, bound);

const scenarios = (helpers, mischief) =>
  fc.record({
    source: fc.constantFrom('array', 'range', 'text', D, D, F, B),
    length: fc.nat(12),
    failAt: fc.nat(50),
    failToClose: fc.boolean(),
    steps: fc.array(calls(helpers.filter((name) => !isConsumer(name))), { maxLength: 5 }),
    actions: fc.array(
      fc.record({
        call: fc.oneof(
          {
            weight: 5,
            arbitrary: calls(['next', 'nextLast', 'next', 'nextLast', 'peek', 'peekLast']),
          },
          calls(['return', ...helpers.filter(isConsumer)]),
        ),
        depth: fc.oneof({ weight: 4, arbitrary: fc.constant(0) }, fc.nat(9)),
      }),
      { maxLength: 10 },
    ),
    mischief: fc.record({ atCall: fc.nat(25), act: fc.constantFrom(...mischief), depth: fc.nat() }),
    bufferLimit: fc.constantFrom(99, 99, 3),
  });

/** Everything that can be observed of one scenario. */
async function trace(library, scenario, { isAsync, isSlow, overlaps } = {}) {
  library.configure({ bufferLimit: scenario.bufferLimit, reuse: 'allow', negativeIndex: 'allow' });
  const log = [];
  const chain = [];
  const handleAt = (depth) => chain.at(-1 - (depth % chain.length));
  const describe = (error) => `${error.name} ${error.message.slice(0, 25)}`;
  const show = (value) => (Array.isArray(value) ? value.map((x) => x?.capability ?? x) : value);

  function open(items, capability, options) {
    const { iterator } = probe(items, capability, { log, ...options });
    if (!isSlow) return iterator;
    const slowed = Object.entries(iterator).map(([name, method]) => [
      name,
      async () => tick(method()),
    ]);
    return Object.fromEntries(slowed);
  }

  let callCount = 0;
  function misbehave({ act, depth }) {
    if (act === 'throw') throw new Error('thrown');
    try {
      log.push([act, act === 'size' ? handleAt(depth).size : handleAt(depth)[act]?.()]);
    } catch (error) {
      log.push([act, describe(error)]);
    }
  }
  function observed(name, callback) {
    const answer = (...args) => {
      log.push([name, ...args]);
      if (callCount++ === scenario.mischief.atCall) misbehave(scenario.mischief);
      return callback(...args);
    };
    return isSlow ? async (...args) => tick(answer(...args)) : answer;
  }
  function invoke(target, call) {
    const { name, n, start, end } = call;
    const combine = library[isAsync ? `${name}Async` : name];
    const second = (capability) => open(upTo(n), capability, { name: 'second ' });
    if (name === 'concat') return combine(open([7], D, { name: 'first ' }), target, [8]);
    if (name === 'merge')
      return combine([target, isAsync ? upTo(n) : second(D)], observed(name, byWeight));
    if (name === 'zip') {
      return combine([target, second(F)], { mode: ['shortest', 'longest', 'strict'][n % 3] });
    }
    if (name === 'zipWith') {
      const other = start > 0 ? upTo(n) : second(CAPABILITIES[n % 3]);
      return target.zipWith(other, end > 0 ? observed(name, weigh) : undefined);
    }
    if (!DESCRIBED.includes(name)) return target[name]();
    const wrap = (callback) => (name === 'pipe' ? callback : observed(name, callback));
    return callVaried(target, name, call, wrap, (items, ends) =>
      open(items, ends, { name: 'inner ' }),
    );
  }
  const isLegal = (target, name) => TABLE[name === 'zip' ? 'take' : name]?.[target.capability];

  const { source, length, failAt, failToClose } = scenario;
  const sources = {
    array: () => upTo(length),
    range: () => library.range(0, length),
    text: () => library.lines('1\n'.repeat(length)).map(Number),
  };
  const start = sources[source]?.() ?? open(upTo(length), source, { failAt, failToClose });
  chain.push(isAsync ? library.fromAsync(start) : library.from(start));
  for (const step of scenario.steps) {
    if (isLegal(chain.at(-1), step.name) !== null)
      chain.push(...[invoke(chain.at(-1), step)].flat());
  }

  const outcomes = [];
  const act = async (target, call) => {
    try {
      return show(await invoke(target, call));
    } catch (error) {
      return describe(error);
    }
  };
  for (const { call, depth } of scenario.actions) {
    const target = handleAt(overlaps ? 0 : depth);
    if (!(call.name in target) || (overlaps && call.name in TABLE)) continue;
    outcomes.push(act(target, call));
    if (overlaps) continue;
    log.push([call.name, await outcomes.at(-1)]);
    log.push(chain.map(({ size }) => size));
  }
  log.push(await Promise.all(outcomes));
  for (const target of chain.toReversed()) {
    log.push(await act(target, { name: 'toArray' }));
  }
  return log;
}

const agree = (arbitrary, mode, times) =>
  fc.assert(
    fc.asyncProperty(arbitrary, async (scenario) => {
      expect(await trace(current, scenario, mode)).toEqual(await trace(released, scenario, mode));
    }),
    often(times),
  );

test('sync chains do what they did', () => {
  const mischief = ['throw', 'next', 'nextLast', 'return', 'size', 'count'];
  return agree(scenarios(SYNC_HELPERS, mischief), {}, 200);
});

test.each([
  { isSlow: false, overlaps: false },
  { isSlow: false, overlaps: true },
  { isSlow: true, overlaps: false },
  { isSlow: true, overlaps: true },
])('async chains do what they did: %j', (mode) => {
  return agree(scenarios(HELPERS, ['throw']), { isAsync: true, ...mode }, 50);
});
