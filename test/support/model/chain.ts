import { CAPABILITY_TABLE, from } from '../../../src';
import { same } from '../helpers/adapters';
import { probe, restrict, upTo } from '../sources';
import { checkingIndexes } from './items';
import { callLink, MODEL } from './links';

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
  /** The top of the chain comes first. */
  const stages = [];

  for (const given of steps) {
    const helper = MODEL[given.name];
    const result = CAPABILITY_TABLE[helper.like ?? given.name][iterator.capability];
    if (result === null) continue;
    const before = { iterator, capability: iterator.capability, size: iterator.size };
    const checked = (callback) =>
      wrap(helper.passesIndex ? checkingIndexes(callback, items, before.size) : callback);
    iterator = callLink(helper, iterator, given, checked, open);
    expect(iterator.capability).toBe(result);
    stages.unshift({ helper, given, input: items, before });
    items = helper.items(items, given);
    isSized &&= Boolean(helper.sized);
  }

  const countGiven = { probe: () => probes[0].given, 'counted array': () => counted }[source];
  return { iterator, items: [...items], isSized, stages, probes, sourceLength: length, countGiven };
}
