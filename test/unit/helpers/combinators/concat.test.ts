import { getEventListeners } from 'node:events';
import { concat, concatAsync, range, repeat } from '../../../../src';
import { B, Boom, D, F, probe, sized, tracked } from '../../../support/sources';

describe('concat', () => {
  test('has the ends that all its inputs have', () => {
    const all = [concat(), concat([1], 'a'), concat([1], new Set([2])), concat(sized([1], B), [2])];
    expect(all.map((each) => [each.capability, ...each.toArray()])).toEqual([
      [D],
      [D, 1, 'a'],
      [F, 1, 2],
      [B, 1, 2],
    ]);
  });

  test('opens every input at once, pulls one on reaching it, and closes those not done', () => {
    const log = [];
    const iterable = (name) => ({
      [Symbol.iterator]() {
        log.push(`${name}open`);
        return probe([1], D, { log, name }).iterator;
      },
    });
    const joined = concat(...['a ', 'b ', 'c ', 'd '].map(iterable));
    expect(log.splice(0)).toEqual(['a open', 'b open', 'c open', 'd open']);
    joined.nextN(2);
    joined.nextLast();
    joined.return();
    expect(log).toEqual([
      'a next',
      'a next',
      'b next',
      'd nextLast',
      'b return',
      'c return',
      'd return',
    ]);
  });

  test('leaves nothing open when it fails', () => {
    const [[forward, forwardStats], [backward, backwardStats]] = [tracked([1], F), tracked([1], B)];
    expect(() => concat(forward, backward, [])).toThrow(
      /^concat\(\) needs an end.*backward-only.*buffered/,
    );
    const [[opened, openedStats], [later, laterStats]] = [tracked([1]), tracked([1])];
    expect(() => concat(opened, 5)).toThrow(/^concat\(\) needs an array/);
    expect(() => concat(tracked([1], D, { failAt: 0 })[0], later).next()).toThrow(Boom);
    expect(
      [forwardStats, backwardStats, openedStats, laterStats].map(({ closes }) => closes),
    ).toEqual([1, 1, 1, 1]);
  });

  test('adds up the sizes', () => {
    const long = () => range(0, Number.MAX_SAFE_INTEGER);
    const all = [
      concat([1], range(0, 2)),
      concat([1], 'a'),
      concat('a', repeat(1)),
      concat(repeat(1), 'a'),
      concat(long(), []),
      concat(long(), [1]),
    ];
    expect(all.map(({ size }) => size)).toEqual([
      3,
      undefined,
      Infinity,
      Infinity,
      Number.MAX_SAFE_INTEGER,
      undefined,
    ]);
  });
});

test('a signal on a long queue listens between calls only while an input needs closing', async () => {
  const stop = new AbortController();
  const listeners = () => getEventListeners(stop.signal, 'abort').length;
  const { iterator, stats } = probe([1]);
  let queue = concatAsync([0]);
  for (let job = 0; job < 50; job++) {
    await queue.toAsync({ signal: stop.signal }).next();
    queue = concatAsync(queue, [0, 0]);
  }
  expect(listeners()).toBe(0);
  queue = concatAsync(queue, iterator);
  for (let job = 0; job < 20; job++) queue = concatAsync(queue, [0]);
  await queue.toAsync({ signal: stop.signal }).next();
  expect(listeners()).toBe(1);
  stop.abort();
  await new Promise(setImmediate);
  expect(stats.closes).toBe(1);
});
