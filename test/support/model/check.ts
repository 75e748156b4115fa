import { CAPABILITY_TABLE } from '../../../src';
import { callVaried } from '../helpers';
import { same } from '../helpers/adapters';
import { build } from './chain';
import { checkClosed, checkLender } from './closing';
import { answer, checkSize } from './items';
import { ENDINGS } from './links';
import { checkPulls } from './pulls';

/** Holds a sync or async chain to its model. */
export async function check(scenario, lift, wrap) {
  const chain = build(scenario, lift, wrap);
  const { iterator, items } = chain;
  const pulls = [0, 0];
  let isFinished = false;
  for (const action of scenario.actions.filter((name) => name in iterator)) {
    checkSize(chain, isFinished);
    checkPulls(chain, pulls);
    if (!isFinished && action !== 'return') pulls[action === 'next' ? 0 : 1]++;
    const expected = answer(items, action);
    expect(await iterator[action]()).toEqual(expected);
    isFinished = expected.done;
    if (isFinished) checkClosed(chain);
  }
  checkPulls(chain, pulls);

  const { name: wanted, n } = scenario.consumer;
  const name = CAPABILITY_TABLE[wanted]?.[iterator.capability] === null ? 'toArray' : wanted;
  const consumer = ENDINGS[name];
  const before = { capability: iterator.capability, size: iterator.size };
  const result =
    name === 'return' ? iterator.return() : callVaried(iterator, name, { n }, wrap ?? same);
  expect(await result).toEqual(consumer.result(items, n));
  expect(iterator.size).toBe(0);
  if (!isFinished) {
    const [front, back] = consumer.demand(items, n, before);
    // A finished iterator passes no more pulls on.
    pulls[0] += Math.min(front, items.length + 1);
    pulls[1] += Math.min(back, items.length + 1);
  }
  checkPulls(chain, pulls);
  checkClosed(chain);
  await checkLender(chain, pulls);
}
