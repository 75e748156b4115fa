const upTo = (length) => {
  const numbers = [];
  for (let n = 0; n < length; n++) numbers.push(n);
  return numbers;
};

export function* count(length) {
  for (let n = 0; n < length; n++) yield n;
}

/**
 * Every library exports a function for each `run`, which gets `input()`. `items` turns a time into
 * nanoseconds an item; where it is 1, the figure is for the whole call. `target` is the speed we
 * aim for over the fastest peer, busy.
 */
export const WORKLOADS = [
  {
    name: 'array: map, filter, reduce',
    run: 'array',
    input: () => upTo(1e4),
    items: 1e4,
    target: 4,
  },
  { name: 'range: map, filter, reduce', run: 'range', input: () => 1e4, items: 1e4, target: 4 },
  {
    name: 'typed array: map, filter, reduce',
    run: 'typed',
    input: () => Int32Array.from(upTo(1e4)),
    items: 1e4,
    target: 4,
  },
  {
    name: 'filter, map, reverse, toArray',
    run: 'reversed',
    input: () => upTo(1e4),
    items: 1e4,
    target: 3,
  },
  { name: 'map, findLast', run: 'findLast', input: () => upTo(1e4), items: 1e4, target: 3 },
  { name: 'map, reduceRight', run: 'reduceRight', input: () => upTo(1e4), items: 1e4, target: 3 },
  {
    name: 'for…of over map, filter',
    run: 'forOf',
    input: () => upTo(1e4),
    items: 1e4,
    target: 1.3,
  },
  {
    name: 'nextLast loop over map, filter',
    run: 'backLoop',
    input: () => upTo(1e4),
    items: 1e4,
    target: 1.3,
  },
  { name: 'flatMap, reduce', run: 'flatMap', input: () => upTo(1e4), items: 1e4, target: 1.3 },
  {
    name: 'generator: map, filter, reduce',
    run: 'generator',
    input: () => 1e4,
    items: 1e4,
    target: 1.3,
  },
  {
    name: '10 items: map, filter, reduce (a call)',
    run: 'array',
    input: () => upTo(10),
    items: 1,
    target: 1,
    lazyPeersOnly: true,
  },
  {
    name: 'last 3 matches of 1,000 (a call)',
    run: 'lastMatches',
    input: () => upTo(1e3),
    items: 1,
    target: 1,
  },
  {
    name: 'last 3 matches of 1,000,000 (a call)',
    run: 'lastMatches',
    input: () => upTo(1e6),
    items: 1,
    target: 1,
  },
];

export { upTo };
