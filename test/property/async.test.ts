import fc from 'fast-check';
import { fromAsync } from '../../src';
import { MODEL } from '../support/model/links';
import { checkClosed } from '../support/model/closing';
import { answer } from '../support/model/items';
import { build } from '../support/model/chain';
import { check } from '../support/model/check';
import { scenarios } from '../support/model/scenarios';
import { Boom, DONE, item, often, probe, upTo } from '../support/sources';

const asyncScenarios = scenarios(Object.keys(MODEL));

/** The same iterator, with each answer held back until the scheduler lets it go. */
function delayed(iterator, scheduler) {
  const methods = ['next', 'nextLast', 'return'].filter((name) => name in iterator);
  let isPending = false;
  const delay = (name) => async () => {
    expect(isPending).toBe(false);
    isPending = true;
    await scheduler.schedule(Promise.resolve());
    isPending = false;
    return iterator[name]();
  };
  return Object.fromEntries(methods.map((name) => [name, delay(name)]));
}

const later =
  (scheduler) =>
  (callback) =>
  (...args) =>
    scheduler.schedule(Promise.resolve()).then(() => callback(...args));

test('async chains with async callbacks follow the array model', () =>
  fc.assert(
    fc.asyncProperty(asyncScenarios, (scenario) =>
      check(
        scenario,
        (iterator) => iterator.toAsync(),
        (callback) =>
          async (...args) =>
            callback(...args),
      ),
    ),
    often(15),
  ));

test('async chains of the helpers that skip match the array model', () =>
  fc.assert(
    fc.asyncProperty(
      scenarios([
        'slice',
        'slice',
        'drop',
        'dropLast',
        'take',
        'reverse',
        'borrow',
        'entries',
        'stepBy',
        'zipWith',
      ]),
      (scenario) => check(scenario, fromAsync),
    ),
    often(5),
  ));

test('overlapping pulls and returns are answered in call order, whatever the timing', () =>
  fc.assert(
    fc.asyncProperty(fc.scheduler(), asyncScenarios, async (scheduler, scenario) => {
      const lift = (iterator) => fromAsync(delayed(iterator, scheduler));
      const chain = build(scenario, lift, later(scheduler));
      const { iterator, items } = chain;
      const actions = [...scenario.actions.filter((name) => name in iterator), 'return'];
      const settled = [];
      const calls = actions.map((action, order) =>
        iterator[action]().finally(() => settled.push(order)),
      );
      expect(await scheduler.waitFor(Promise.all(calls))).toEqual(
        actions.map((action) => answer(items, action)),
      );
      expect(settled).toEqual(upTo(actions.length));
      checkClosed(chain);
    }),
    often(6),
  ));

test('a rejection reaches the one pull that met it, and the pulls behind it are done', () =>
  fc.assert(
    fc.asyncProperty(
      fc.scheduler(),
      fc.nat(5),
      fc.boolean(),
      async (scheduler, failAt, inSource) => {
        const { iterator, stats } = probe(upTo(10), undefined, { failAt: inSource ? failAt : -1 });
        const callback = (value) => (value === failAt ? Promise.reject(new Boom()) : value);
        const mapped = fromAsync(delayed(iterator, scheduler)).map(later(scheduler)(callback));
        const pulls = upTo(8).map(() => mapped.next().catch((error) => error));
        expect(await scheduler.waitFor(Promise.all(pulls))).toEqual([
          ...upTo(failAt).map(item),
          expect.any(Boom),
          ...Array(7 - failAt).fill(DONE),
        ]);
        expect(stats).toMatchObject({ closes: inSource ? 0 : 1, misuses: 0 });
      },
    ),
  ));
