import { setImmediate as tick } from 'node:timers/promises';
import { adapt, from, fromAsync, meet, range } from '../../../src';
import * as fn from '../../../src/fn';
import { abortedPoll } from '../../support/aborting';
import {
  B,
  Boom,
  boom,
  CAPABILITIES,
  D,
  DONE,
  F,
  item,
  never,
  probe,
  silent,
  slow,
  stateOf,
} from '../../support/sources';

const pairs = CAPABILITIES.flatMap((a) => CAPABILITIES.map((b) => [a, b]));

describe.each([
  ['sync', from, adapt],
  ['async', fromAsync, adapt],
  ['deiter/fn', fn.from, fn.adapt],
])('%s', (_, open, adapt) => {
  function adapted(inputEnds = D, madeEnds = D, madeOptions = {}) {
    const log = [];
    const input = open(probe([1, 2], inputEnds, { log, name: 'input ' }).iterator);
    const made = probe(['a'], madeEnds, { log, name: 'made ', ...madeOptions }).iterator;
    return { log, make: () => adapt(input, () => made) };
  }

  test.each(pairs.filter(([a, b]) => meet(a, b)))(
    'over %s, one that is %s gives the shared ends',
    (a, b) => {
      expect(adapted(a, b).make().capability).toBe(meet(a, b));
    },
  );

  test.each([
    [F, B],
    [B, F],
  ])('over %s, one that is %s is a TypeError, and both are closed', (a, b) => {
    const { log, make } = adapted(a, b);
    expect(make).toThrow(/^adapt\(\) needs an end that both iterators have/);
    expect(log).toEqual(['made return', 'input return']);
  });

  test('closing before the first pull closes what was made, and then the input, once', async () => {
    const { log, make } = adapted();
    const result = make();
    await result.return();
    await result.return();
    expect(log).toEqual(['made return', 'input return']);
  });

  test('the first done finishes both ends, and closes the input', async () => {
    const { log, make } = adapted();
    const result = make();
    expect([await result.next(), await result.next(), await result.nextLast()]).toEqual([
      item('a'),
      DONE,
      DONE,
    ]);
    expect(log).toEqual(['made next', 'made next', 'input return']);
  });

  test("an error of the author's closes the input", async () => {
    const { log, make } = adapted(D, D, { failAt: 0 });
    await expect(async () => make().next()).rejects.toThrow(Boom);
    expect(log).toEqual(['made next', 'input return']);
  });

  test.each([
    [boom, Boom],
    [() => 1, /needs its callback to return an iterator/],
    [1, /needs a function/],
  ])('%p as make throws at the call, and closes the input', (make, error) => {
    const { iterator, stats } = probe([1]);
    expect(() => adapt(open(iterator), make)).toThrow(error);
    expect(stats.closes).toBe(1);
  });

  test('pulling an end that the input lacks is a TypeError', async () => {
    const backwards = adapt(open(new Set([1])), (input) => ({ next: () => input.nextLast() }));
    await expect(async () => backwards.next()).rejects.toThrow(
      /cannot give input.nextLast\(\).*forward-only/,
    );
  });

  test('the input has a size', async () => {
    const sizes = adapt(open([1, 2]), (input) => ({ next: () => item(input.size) }));
    expect(await sizes.next()).toEqual(item(2));
  });
});

test('a generator may loop over its input more than once', () => {
  const sections = adapt(range(0, 5), function* (input) {
    for (const x of input) if (x === 2) break;
    yield [...input];
  });
  expect(sections.toArray()).toEqual([[3, 4]]);
});

test('a pull from inside its own pull is a TypeError', () => {
  const self = adapt(range(0, 1), () => ({ next: () => self.next() }));
  expect(() => self.next()).toThrow(/already running/);
});

describe('async', () => {
  async function* chunksOfTwo(input) {
    const chunk = [];
    for await (const x of input) {
      if (chunk.push(x) === 2) yield chunk.splice(0);
    }
    if (chunk.length > 0) yield chunk;
  }

  test('its methods are called one at a time', async () => {
    let running = 0;
    const counts = adapt(fromAsync([]), () => ({
      async next() {
        const count = await slow(++running);
        running--;
        return item(count);
      },
    }));
    expect(await Promise.all([counts.next(), counts.next()])).toEqual([item(1), item(1)]);
  });

  test('an abort rejects at once, and closes both', async () => {
    const [controller, source, made] = [
      new AbortController(),
      silent(),
      silent({ returns: never }),
    ];
    const pull = adapt(fromAsync(source.iterator, controller), () => made.iterator).next();
    controller.abort('stop');
    expect(await stateOf(pull)).toBe('stop');
    expect([source.log, made.log]).toEqual([['return'], ['next', 'return']]);
  });

  test("an abort between pulls runs the generator's finally", async () => {
    const [controller, cleanUp] = [new AbortController(), jest.fn()];
    await adapt(fromAsync([1], controller), async function* (input) {
      try {
        yield* input;
      } finally {
        cleanUp();
      }
    }).next();
    await tick(controller.abort());
    expect(cleanUp).toHaveBeenCalledTimes(1);
  });

  test("another reader's failure gives no short last chunk, even if the author catches it", async () => {
    const { iterator, give } = silent();
    const jobs = fromAsync(iterator);
    const chunks = adapt(jobs, async function* (input) {
      yield [(await input.next()).value, await input.next().catch(() => 'caught')];
    }).toArray();
    const failing = jobs.forEach(boom).catch(String);
    await tick(give(1));
    give(2);
    await failing;
    expect(await chunks).toEqual([]);
  });

  test('a timeout loses no item, and return() does not wait for it', async () => {
    const { iterator, give, log } = silent();
    const chunks = adapt(fromAsync(iterator), chunksOfTwo);
    await abortedPoll(chunks);
    for (const value of [1, 2]) await tick(give(value));
    expect(await chunks.next()).toEqual(item([1, 2]));
    await abortedPoll(chunks);
    await tick();
    expect(await stateOf(chunks.return())).toEqual(DONE);
    expect(log.at(-1)).toBe('return');
  });

  test('the author may go on after an error of the input', async () => {
    const recovered = adapt(
      fromAsync(probe([1], D, { failAt: 0 }).iterator),
      async function* (input) {
        yield await input.next().catch(() => 'caught');
        yield* input;
        yield 'after';
      },
    );
    expect(await recovered.toArray()).toEqual(['caught', 'after']);
  });

  test("a lender's error that was read ahead through it goes to the next reader", async () => {
    const jobs = fromAsync(probe([1, 2, 3], D, { failAt: 2 }).iterator);
    await adapt(jobs.borrow(), chunksOfTwo).map(slow, { concurrency: 3 }).first();
    await expect(jobs.next()).rejects.toThrow(Boom);
  });
});
