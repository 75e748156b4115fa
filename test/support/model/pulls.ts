import { B } from '../sources';

// How many items a chain takes from its source. A demand is a count of pulls at [front, back].

/** The models write "every item" as a demand at the front, which a backward-only input lacks. */
const atItsEnd = (demand, capability) =>
  demand?.[0] === Infinity && capability === B ? [0, Infinity] : demand;

/** The demand that reaches the input of the last of `stages`, or `undefined` if the model cannot tell. */
export function demandUnder(stages, pulls) {
  let demand = pulls;
  for (const { helper, given, input, before } of stages) {
    if (!demand || demand[0] + demand[1] === 0) break;
    demand = atItsEnd(helper.demand(demand, input, given, before), before.capability);
  }
  return demand;
}

/** After `pulls` at the top, the source must have given exactly what the helpers needed. */
export function checkPulls({ stages, sourceLength, countGiven }, pulls) {
  const demand = demandUnder(stages, pulls);
  if (!countGiven || !demand) return;
  const [front, back] = demand;
  expect(countGiven()).toBe(Math.min(sourceLength, front + back));
}
