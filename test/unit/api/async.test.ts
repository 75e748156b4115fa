import { PassThrough, Readable } from 'node:stream';
import { ReadableStream } from 'node:stream/web';
import { setImmediate as tick } from 'node:timers/promises';
import { inspect } from 'node:util';
import { configure, fromAsync, range, rangeFrom, seq } from '../../../src';
import { WITH_CALLBACK, WITH_COUNT } from '../../support/helpers';
import {
  B,
  Boom,
  boom,
  D,
  DONE,
  F,
  item,
  probe,
  sized,
  thrownBy,
  tracked,
  upTo,
} from '../../support/sources';

async function* slowly(items) {
  for (const value of items) yield tick(value);
}

test('fromAsync keeps the ends it finds', async () => {
  const iterable = (capability) => ({
    [Symbol.asyncIterator]: () => probe([1], capability).iterator,
  });
  const sources = [
    [1],
    { length: 1, 0: 1 },
    new Set([1]),
    slowly([1]),
    iterable(D),
    iterable(B),
    sized([1], B),
    seq([1]).takeLast(1),
  ];
  const opened = sources.map(fromAsync);
  expect(opened.map(({ capability }) => capability)).toEqual([D, D, F, F, D, B, B, B]);
  expect(await Promise.all(opened.map((each) => each.toArray()))).toEqual(Array(8).fill([1]));
  expect(fromAsync(opened[5])).toBe(opened[5]);
  expect(() => fromAsync(Promise.resolve([]))).toThrow(/^fromAsync\(\).*await it first/);
  expect(() => fromAsync({ [Symbol.asyncIterator]: () => 1 })).toThrow(/to return an iterator/);
});

test('three overlapping pulls give what three awaited ones do', async () => {
  const numbers = fromAsync(slowly([1, 2])).map((x) => tick(x * 10));
  expect(await Promise.all([numbers.next(), numbers.next(), numbers.next()])).toEqual([
    item(10),
    item(20),
    DONE,
  ]);
});

test('items of a sync source are awaited, and one that rejects closes it', async () => {
  const [input, stats] = tracked([
    Promise.resolve(1),
    { then: (_, reject) => reject(new Boom()) },
    3,
  ]);
  const items = input.toAsync();
  expect(await items.next()).toEqual(item(1));
  await expect(items.next()).rejects.toThrow(Boom);
  expect(await items.next()).toEqual(DONE);
  expect(stats.closes).toBe(1);
});

test.each([...WITH_CALLBACK, ...WITH_COUNT, 'chunks', 'windows', 'unpack'])(
  'a bad argument to %s throws the sync error at the call, and closes the input',
  async (name) => {
    const [input, stats] = tracked([1], D, { failToClose: true });
    expect(thrownBy(() => input.toAsync()[name](NaN))).toStrictEqual(
      thrownBy(() => range(0, 1)[name](NaN)),
    );
    await tick();
    expect(stats.closes).toBe(1);
  },
);

test.each(WITH_CALLBACK)(
  'a callback of %s that rejects closes the input, and its error wins',
  async (name) => {
    const [input, stats] = tracked(upTo(5), D, { failToClose: true });
    const result = input.toAsync()[name](async () => boom());
    await expect(result.toArray?.() ?? result).rejects.toThrow(Boom);
    expect(stats.closes).toBe(1);
  },
);

test('consumers await their callbacks, and have memo and limit', async () => {
  const numbers = () => range(1, 5).toAsync();
  expect(await numbers().findLast(async (x) => x < 3)).toBe(2);
  expect(await numbers().reduceRight(async (a, b) => `${a}${b}`)).toBe('4321');
  expect(await numbers().every(async (x, index, memo) => memo[index] === 1)).toBe(true);
  expect(await numbers().some(async (x) => x > 3, undefined, 2)).toBeUndefined();
});

test('flatMap takes async inners, and closes them before the outer', async () => {
  const flat = fromAsync([1, 3]).flatMap(async (x) => slowly([x, x + 1]));
  expect(await flat.reverse().toArray()).toEqual([4, 3, 2, 1]);
  await expect(
    fromAsync([1])
      .flatMap(() => 'text')
      .next(),
  ).rejects.toThrow(/^flatMap\(\) needs/);

  const log = [];
  const both = fromAsync(probe(['a ', 'b '], D, { log }).iterator).flatMap(
    (name) => probe([1, 2], D, { log, name, failToClose: true }).iterator,
  );
  await Promise.all([both.next(), both.nextLast()]);
  await expect(both.return()).rejects.toThrow('failed to close');
  expect(log.slice(-3)).toEqual(['a return', 'b return', 'return']);
});

test('the limits hold', async () => {
  configure({ bufferLimit: 2 });
  const holders = [
    (all) => all.toArray(),
    (all) => all.buffered().last(),
    (all) => all.chunks(3).next(),
    (all) => all.slice(-3).next(),
  ];
  for (const hold of holders) {
    const [input, stats] = tracked(upTo(9), F);
    await expect(hold(input.toAsync())).rejects.toThrow(/bufferLimit/);
    expect(stats.closes).toBe(1);
    await expect(hold(rangeFrom(0).tap(boom).toAsync())).rejects.toThrow(RangeError);
  }
  await expect(rangeFrom(0).toAsync().count()).rejects.toThrow(RangeError);
});

test('skipping a range is O(1), and slices read only what they must', async () => {
  const all = () => range(0, 2 ** 52).toAsync();
  expect(
    await all()
      .reverse()
      .take(2 ** 52)
      .drop(2 ** 51)
      .drop(1)
      .first(),
  ).toBe(2 ** 51 - 2);
  expect(
    await all()
      .slice(1, 2 ** 51)
      .dropLast(2 ** 50)
      .last(),
  ).toBe(2 ** 50 - 1);

  const seen = [];
  await all()
    .tap((x) => seen.push(x))
    .slice(0, 2)
    .nextLast();
  await range(5, 7)
    .toAsync()
    .tap((x) => seen.push(x))
    .slice(0, 2)
    .nextLast();
  expect(seen).toEqual([0, 1, 6]);

  const owner = range(0, 4).toAsync();
  expect(await owner.borrow().slice(0, 2).last()).toBe(1);
  expect(await owner.toArray()).toEqual([2, 3]);
});

test.each([
  [
    'find',
    [
      ['a', 0],
      ['b', 1],
    ],
  ],
  [
    'findLast',
    [
      ['b', 1],
      ['a', 0],
    ],
  ],
  [
    'forEach',
    [
      ['a', 0, []],
      ['b', 1, []],
    ],
  ],
])('%s calls back with the arguments that the sync one gives', async (consumer, expected) => {
  const calls = [];
  await fromAsync(['a', 'b'])[consumer]((...args) => void calls.push(args));
  expect(calls).toStrictEqual(expected);
});

test('a slice is cut at its far end as a sync one is', async () => {
  const huge = range(0n, 10n ** 30n).toAsync();
  expect(await huge.slice(0, 2 ** 52).last()).toBe(2n ** 52n - 1n);

  const shrinking = [0, 1, 2, 3, 4];
  const lastTwo = fromAsync(shrinking).slice(-2);
  shrinking.length = 3;
  expect(await lastTwo.toArray()).toEqual([1, 2]);
});

test('a chain of 1,000 helpers works', async () => {
  let chain = range(0, 2).toAsync();
  for (let link = 0; link < 500; link++) chain = chain.map((x) => x + 1).drop(0);
  expect(await chain.toArray()).toEqual([500, 501]);
});

test('a chain works with 1,000 slices, which skip through each other', async () => {
  let chain = range(0, 2001).toAsync();
  for (let link = 0; link < 1000; link++) chain = chain.slice(1, -1);
  expect(await chain.toArray()).toEqual([1000]);
});

test('a pull from inside a callback is queued', async () => {
  let inner;
  const numbers = range(0, 3)
    .toAsync()
    .tap(() => void (inner ??= numbers.next()));
  expect(await numbers.next()).toEqual(item(0));
  expect(await inner).toEqual(item(1));
});

test('for await and await using close it', async () => {
  const [[looped, loopStats], [used, usedStats]] = [tracked([1, 2]), tracked([1, 2], B)];
  for await (const value of looped.toAsync()) if (value) break;
  {
    await using last = used.toAsync();
    expect(inspect(last)).toBe("AsyncIterator { capability: 'backward-only', size: undefined }");
    expect(() => last[Symbol.asyncIterator]()).toThrow(/backward-only.*\.reverse\(\)/);
  }
  expect(loopStats.closes).toBe(1);
  expect(usedStats.closes).toBe(1);
});

describe('workers', () => {
  test('ten of them run each of 1,000 jobs once, ten at a time', async () => {
    const jobs = range(0, 1000).toAsync();
    const done = [];
    let [running, most] = [0, 0];
    const work = async (job) => {
      most = Math.max(most, ++running);
      done.push(await tick(job));
      running--;
    };
    await Promise.all(upTo(10).map(() => jobs.forEach(work)));
    expect(done.sort((a, b) => a - b)).toEqual(upTo(1000));
    expect(most).toBe(10);
  });

  test.each([
    [(jobs) => jobs, false],
    [(jobs) => jobs.borrow(), true],
  ])('one failure stops the rest unless each borrows: %s', async (view, carriesOn) => {
    const jobs = range(0, 100).toAsync();
    const done = [];
    const work = async (job) => (job === 5 ? boom() : done.push(await tick(job)));
    const outcomes = await Promise.allSettled(upTo(3).map(() => view(jobs).forEach(work)));
    expect(outcomes.filter(({ status }) => status === 'rejected')).toHaveLength(1);
    expect(done.length === 99).toBe(carriesOn);
  });
});

describe('streams', () => {
  test('it is a source for Readable.from, which closes it', async () => {
    const [input, stats] = tracked(upTo(999));
    expect(await Readable.from(input.toAsync().reverse()).take(2).toArray()).toEqual([998, 997]);
    await tick();
    expect(stats.closes).toBe(1);
  });

  test.each([0, 1])('a Node stream is destroyed after take(%i)', async (count) => {
    const stream = new PassThrough({ objectMode: true });
    stream.write('chunk');
    const chunks = fromAsync(stream);
    expect(chunks.capability).toBe(F);
    expect(await chunks.take(count).toArray()).toEqual(Array(count).fill('chunk'));
    expect(stream.destroyed).toBe(true);
  });

  test('a web stream is cancelled', async () => {
    const cancel = jest.fn();
    const chunks = fromAsync(
      new ReadableStream({ pull: (controller) => controller.enqueue('chunk'), cancel }),
    );
    expect(chunks.capability).toBe(F);
    expect(await chunks.first()).toBe('chunk');
    expect(cancel).toHaveBeenCalledTimes(1);
  });
});

test('a pull reaches an idle source at once, so calls on a helper and its input keep their order', async () => {
  const input = range(0, 999).toAsync();
  const doubled = input.map((x) => x * 2);
  for (const x of range(0, 400, 2)) {
    expect(await Promise.all([doubled.next(), input.next()])).toEqual([item(x * 2), item(x + 1)]);
  }
});
