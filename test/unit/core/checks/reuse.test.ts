import { setImmediate as tick } from 'node:timers/promises';
import {
  adapt,
  concat,
  concatAsync,
  configure,
  from,
  fromAsync,
  lines,
  mergeAsync,
  range,
  seq,
  zip,
  zipAsync,
} from '../../../../src';
import * as fn from '../../../../src/fn';
import { Boom, boom, D, slow, tracked, upTo } from '../../../support/sources';
import { recordWarnings } from '../../../support/warnings';

const warnings = recordWarnings();
beforeEach(() => configure({ reuse: 'warn' }));

const SOURCES = [
  ['an array', (items) => from(items)],
  ['an iterator', (items) => tracked(items)[0]],
  ['a text', (items) => lines(items.join('\n')).map(Number)],
  ['an async array', (items) => fromAsync(items)],
  ['an async iterator', (items) => fromAsync(tracked(items)[0]).map(slow)],
  ['a concat', (items) => concat(items, tracked([])[0])],
];

async function loop(items, body = () => false) {
  for await (const x of items) if (await body(x)) break;
}

const MISTAKES = {
  'two consumers': async (it) => (await it.sum()) / (await it.count()),
  'two loops': async (it) => (await loop(it), loop(it)),
  'a loop after a break': async (it) => (await loop(it, () => true), loop(it)),
  'a consumer that stopped early': async (it) => (await it.first(), it.last()),
  'a consumer that took nothing': async (it) => (await it.take(0).toArray(), it.toArray()),
  'a consumer that threw': async (it) => (
    await (async () => it.forEach(boom))().catch(String),
    it.count()
  ),
  'two helpers on one source': async (it) => (
    await loop(it.filter(() => false)),
    loop(it.map(String))
  ),
  'a helper that was made beforehand': async (it) => {
    const later = it.map(String);
    await it.toArray();
    return later.toArray();
  },
  'a partner': async (it) => (await fromAsync([1]).zipWith(it).toArray(), it.toArray()),
  'one inner iterator for every row': (it) =>
    fromAsync([1, 2])
      .flatMap(() => it.map(String))
      .toArray(),
  'a concat that was made beforehand': async (it) => {
    const later = concatAsync(it, [4]);
    await it.toArray();
    return later.toArray();
  },
  ...Object.fromEntries(
    Object.entries({
      concat: (it) => concatAsync(it, upTo(9)),
      merge: (it) => mergeAsync([it, upTo(9)], (a, b) => a - b),
      zip: (it) => zipAsync([it, upTo(9)], { mode: 'longest' }),
      flatMap: (it) => fromAsync([it, upTo(9)]).flat(),
    }).map(([name, join]) => [
      `an input that a ${name} has used up, while that goes on`,
      async (it) => (await join(it).nextN(8), it.toArray()),
    ]),
  ),
  'a helper of your own': async (it) => (await adapt(it, (input) => input).toArray(), it.toArray()),
  'a branch that is read twice': async (it) => {
    const [branch] = it.tee();
    await branch.toArray();
    return branch.toArray();
  },
};

const CORRECT = {
  'direct pulls after a consumer': async (it) => (
    await it.toArray(),
    await it.next(),
    it.nextLast()
  ),
  'consumers after direct pulls used it up': async (it) => (
    await it.nextN(3),
    await it.sum(),
    it.count()
  ),
  'a consumer after return()': async (it) => (await it.return(), await it.sum(), it.count()),
  'paging to the end': async (it) => {
    while ((await it.nextLastN(2)).length > 0);
    return it.nextN(2);
  },
  'nextN after return()': async (it) => (await it.return(), it.nextN(1)),
  'nextN after a helper above has failed': async (it) => (
    await (async () => it.map(boom).next())().catch(String),
    it.nextN(1)
  ),
  'a loop inside a loop': (it) => loop(it, () => loop(it)),
  'a zipWith of itself': (it) => it.zipWith(it.drop(1)).toArray(),
  borrowing: async (it) => {
    while ((await it.borrow().take(2).toArray()).length > 0);
    await loop(it.borrow());
    return it.toArray();
  },
  tee: async (it) => {
    for (const branch of it.tee()) await branch.toArray();
  },
  splitAt: async (it) => {
    for (const half of it.splitAt(1).reverse()) await half.toArray();
  },
  unpack: async (it) => (await it.unpack(2, 1))[2].toArray(),
  'the rest, from inside a loop': (it) =>
    loop(it, async (x) => x === 3 && void (await it.toArray())),
  'the rest, after a peek at the end': (it) => {
    const tokens = it.peekable();
    return loop(tokens, async () => !(await tokens.peek()) && void (await tokens.toArray()));
  },
};

describe.each(SOURCES)('over %s', (_, open) => {
  test.each(Object.entries(MISTAKES))('%s warns', async (_name, read) => {
    await read(open([1, 2, 3]));
    expect(warnings()).toEqual([
      expect.stringMatching(/read already.* seq\(\).* tee\(\).* borrow\(\)/),
    ]);
  });

  test.each(Object.entries(CORRECT))('%s does not', async (_name, read) => {
    await read(open([1, 2, 3]));
    expect(warnings()).toEqual([]);
  });

  test.each(['two consumers', 'two loops'])('%s do not if it is empty', async (name) => {
    await MISTAKES[name](open([]));
    expect(warnings()).toEqual([]);
  });
});

test('it warns once, and the results stay', () => {
  const it = range(1, 4);
  expect([it.sum(), it.count(), it.toArray()]).toEqual([6, 0, []]);
  expect(warnings()).toHaveLength(1);
});

test("'throw' makes it a TypeError, and closes the other inputs", async () => {
  configure({ reuse: 'throw' });
  const [spent, [fresh, stats]] = [range(0, 3), tracked([1])];
  spent.count();
  expect(() => [...spent]).toThrow(TypeError);
  expect(() => zip([spent, fresh]).toArray()).toThrow(TypeError);
  expect(stats.closes).toBe(1);
  await expect(spent.toAsync().count()).rejects.toThrow(TypeError);
});

test("'allow' says nothing", async () => {
  configure({ reuse: 'allow' });
  await MISTAKES['two consumers'](range(0, 3));
  expect(warnings()).toEqual([]);
});

test('a seq is read afresh', () => {
  const numbers = seq(() => range(0, 3));
  expect([numbers.sum(), numbers.count(), [...numbers]]).toEqual([3, 3, [0, 1, 2]]);
  expect(warnings()).toEqual([]);
});

test.each([
  ['steps', (it) => [fn.sum()(it), fn.count()(it)]],
  ['loops', (it) => [[...it], [...it]]],
  ['a step and a method', (it) => [fn.first()(it), from(it).last()]],
])('a plain iterator that is read by two %s warns', (_, read) => {
  read(fn.range(0, 3));
  expect(warnings()).toHaveLength(1);
});

test('a generated loop does not hide it', () => {
  const open = () => lines('a\n'.repeat(300_000));
  open().count();
  const it = open();
  it.count();
  it.count();
  expect(warnings()).toHaveLength(1);
});

test.each([
  ['consumers', (jobs, work) => jobs.forEach(work)],
  ['loops', (jobs, work) => loop(jobs, work)],
  ['concurrent consumers', (jobs, work) => jobs.forEach(work, { concurrency: 2 })],
])(
  '%s that overlap are workers, even if one starts after the last job was taken',
  async (_, start) => {
    const jobs = range(0, 1).toAsync();
    let finish;
    const busy = start(jobs, () => new Promise((resolve) => (finish = resolve)));
    await start(jobs, String);
    await tick();
    await start(jobs, String);
    finish();
    await busy;
    expect(warnings()).toEqual([]);
    await jobs.count();
    expect(warnings()).toHaveLength(1);
  },
);

describe.each([
  ['sync', (it) => it],
  ['async', (it) => it.toAsync()],
])('after a %s iterator has failed', (_, lift) => {
  const failing = () => lift(tracked(upTo(9), D, { failAt: 1 })[0]).map(String);

  test.each(['nextN', 'nextLastN'])('%s warns', async (helper) => {
    const history = failing();
    await expect(async () => history[helper](3)).rejects.toThrow(Boom);
    expect(warnings()).toEqual([]);
    expect(await history[helper](3)).toEqual([]);
    expect(warnings()).toEqual([expect.stringContaining(`${helper}() finds no items, because`)]);
  });

  test('a second loop warns', async () => {
    const history = failing();
    await loop(history).catch(String);
    await loop(history);
    expect(warnings()).toHaveLength(1);
  });
});

test('the items that came before an error are no reason to warn', async () => {
  const results = fromAsync(tracked(upTo(9), D, { failAt: 2 })[0]).map(slow, { concurrency: 4 });
  await results.nextN(1);
  expect(await results.nextN(1)).toEqual([1]);
  await expect(results.nextN(1)).rejects.toThrow(Boom);
  expect(warnings()).toEqual([]);
});

test('nextN warns after an abort has been thrown', async () => {
  const pages = fromAsync([1], { signal: AbortSignal.abort('stop') });
  await expect(pages.nextN(1)).rejects.toBe('stop');
  await pages.nextN(1);
  expect(warnings()).toEqual([expect.stringContaining('retry inside the source')]);
});

test('async workers may share a sync iterator', async () => {
  const jobs = from([1, 2]);
  const worker = async () => {
    for (const job of jobs) await slow(job);
  };
  await Promise.all(upTo(4).map(worker));
  expect(warnings()).toEqual([]);
  await worker();
  expect(warnings()).toHaveLength(1);
});

test('a bad setting is refused', () => {
  expect(() => configure({ reuse: true })).toThrow(/needs 'warn', 'throw' or 'allow' for reuse/);
});

describe.each([
  ['concat', concat, from],
  ['concatAsync', concatAsync, fromAsync],
])('inside one %s', (_, join, open) => {
  beforeEach(() => configure({ reuse: 'throw' }));

  test('an input that an earlier one has used up is reported, from either end', async () => {
    for (const read of [(all) => all.toArray(), (all) => all.reverse().toArray()]) {
      const it = open([1, 2, 3]);
      const halves = join(
        it.filter((x) => x % 2),
        it.filter((x) => x % 2 === 0),
      );
      await expect(async () => read(halves)).rejects.toThrow('read already');
    }
  });

  test('a borrowed part and then the rest is not', async () => {
    const it = open([1, 2, 3]);
    expect(await join(it.borrow().take(2), it).toArray()).toEqual([1, 2, 3]);
  });

  test.each([
    ['read', (none, row) => join([row], none)],
    ['never reached', (none, row) => join([row], none).take(1)],
    ['closed unread', (none, row) => join(none.take(0), [row])],
  ])('an empty one may be shared by every row, and be %s', async (_, inner) => {
    const none = join([], []);
    expect(
      await open([1, 2, 3])
        .flatMap((row) => inner(none, row))
        .toArray(),
    ).toEqual([1, 2, 3]);
  });
});
