import StandardIterator from 'core-js-pure/full/iterator';
import fc from 'fast-check';
import { from, zip } from '../../src';
import { F, often, probe, upTo } from '../support/sources';

const LAZY = ['map', 'filter', 'flatMap', 'take', 'drop'];
const CONSUMERS = ['toArray', 'reduce', 'forEach', 'some', 'every', 'find'];

const sources = fc.record({ length: fc.nat(8), failAt: fc.nat(20), failToClose: fc.boolean() });
const actions = fc.array(fc.constantFrom('next', 'next', 'next', 'next', 'return'), {
  maxLength: 6,
});

function recorder(log) {
  return (work) => {
    try {
      const result = work();
      log.push(result);
      return result?.done === true;
    } catch (error) {
      log.push(error.constructor.name);
      return true;
    }
  };
}

test('the forward helpers pull, call, close and fail as the standard ones do', () => {
  const scenarios = fc.record({
    source: sources,
    steps: fc.array(fc.tuple(fc.constantFrom(...LAZY), fc.nat(5)), { minLength: 1, maxLength: 4 }),
    actions,
    consumer: fc.constantFrom(...CONSUMERS),
    throwAt: fc.nat(30),
  });
  const trace = (wrap, { source, steps, actions, consumer, throwAt }) => {
    const log = [];
    const record = recorder(log);
    let calls = 0;
    const spy = (answer) => (a, b) => {
      log.push([a, b]);
      if (calls++ === throwAt) throw new SyntaxError();
      return answer(a, b);
    };
    const argument = (name, n) =>
      ({
        map: spy((x) => x + n),
        filter: spy((x) => (x + n) % 3),
        flatMap: spy((x) => probe(upTo((x + n) % 3), F, { log, name: 'inner ' }).iterator),
      })[name] ?? n;
    let iterator = wrap(probe(upTo(source.length), F, { ...source, log }).iterator);
    for (const [name, n] of steps) iterator = iterator[name](argument(name, n));
    for (const action of actions) record(() => iterator[action]());
    record(() => iterator[consumer](spy((a, b) => (a + b) % 4)));
    return log;
  };
  fc.assert(
    fc.property(scenarios, (scenario) => {
      expect(trace(from, scenario)).toEqual(trace((it) => StandardIterator.from(it), scenario));
    }),
    often(10),
  );
});

test('zip pulls, closes and fails as the standard one does', () => {
  const scenarios = fc.record({
    inputs: fc.array(sources, { maxLength: 3 }),
    mode: fc.constantFrom('shortest', 'longest', 'strict'),
    padding: fc.option(fc.array(fc.nat(), { maxLength: 4 }), { nil: undefined }),
    actions: fc.array(fc.constantFrom(...Array(9).fill('next'), 'return'), {
      maxLength: 12,
      size: 'max',
    }),
  });
  const trace = (join, { inputs, mode, padding, actions }) => {
    const log = [];
    const iterators = inputs.map(
      (input, index) =>
        probe(upTo(input.length % 4), F, { ...input, log, name: `${index} ` }).iterator,
    );
    const zipped = join(iterators, { mode, padding });
    for (const action of actions) recorder(log)(() => zipped[action]());
    return log;
  };
  fc.assert(
    fc.property(scenarios, (scenario) => {
      expect(trace(zip, scenario)).toEqual(
        trace((...args) => StandardIterator.zip(...args), scenario),
      );
    }),
    often(5),
  );
});
