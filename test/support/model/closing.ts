import { demandUnder } from './pulls';

// Every source is closed once and then left alone, unless it was only borrowed.

const isBorrow = ({ given }) => given.name === 'borrow';

export function checkClosed({ probes, stages }, isLoanOver = !stages.some(isBorrow)) {
  expect(probes.filter(({ misuses, closes }) => misuses > 0 || closes > 1)).toEqual([]);
  if (isLoanOver) expect(probes.filter(({ finished }) => !finished)).toEqual([]);
}

/** Once the chain is closed, what it borrowed must still have every item that it left. */
export async function checkLender(chain, pulls) {
  const { stages } = chain;
  const loan = stages.findIndex(isBorrow);
  if (loan < 0) return;
  const { input, before } = stages[loan];
  const demand = demandUnder(stages.slice(0, loan + 1), pulls);
  const [front, back] = demand ?? [Infinity, 0];
  const left = input.slice(front, Math.max(input.length - back, 0));
  // A helper may take less than foretold if a buffer under it comes to know the size.
  const learntSize = before.size === undefined && before.iterator.size !== undefined;
  expect(await before.iterator.toArray()).toEqual(
    learntSize || !demand ? expect.arrayContaining(left) : left,
  );
  for (const earlier of stages.slice(loan + 1).filter(isBorrow))
    await earlier.before.iterator.return();
  checkClosed(chain, true);
}
