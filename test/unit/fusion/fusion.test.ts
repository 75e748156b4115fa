import fs from 'node:fs';
import path from 'node:path';
import { eventually } from '../../support/memory';
import { boom, upTo } from '../../support/sources';

const LONG = 300_000;
const RealFunction = Function;
afterEach(() => (globalThis.Function = RealFunction));

/** A new copy of the library, and the text of every function that it tries to make. */
async function freshLibrary({ refusal = undefined } = {}) {
  const generated = [];
  globalThis.Function = new Proxy(RealFunction, {
    construct(target, args) {
      generated.push(args.at(-1));
      if (refusal) throw refusal;
      return new target(...args);
    },
  });
  jest.resetModules();
  const { thresholds } = await import('../../../src/fusion/thresholds');
  return { ...(await import('../../../src')), thresholds, generated };
}

test('a long run is compiled, once for each shape and set of callbacks', async () => {
  const { range, generated } = await freshLibrary();
  const scaled = (k) =>
    range(0, LONG)
      .map((x) => x * k)
      .reduce((_, x) => x, 0);
  expect(scaled(2)).toEqual(2 * (LONG - 1));
  expect(scaled(3)).toEqual(3 * (LONG - 1));
  expect(generated).toHaveLength(1);
  range(0, LONG)
    .map((x) => x + 1)
    .reduce((_, x) => x, 0);
  expect(generated).toHaveLength(2);
});

test('short runs are compiled only once they add up, and an early exit counts for little', async () => {
  const { from, range, generated } = await freshLibrary();
  const run = () =>
    from(upTo(1000))
      .filter((x) => x === 7)
      .count();
  run();
  range(0, 1e9).find((x) => x === 500);
  range(0, 1e9).filter(Boolean).takeLast(3).toArray();
  expect(generated).toEqual([]);
  expect(upTo(300).map(run)).toEqual(Array(300).fill(1));
  expect(generated).toHaveLength(1);
});

test('an unknown size and a loop of pulls are compiled after enough items', async () => {
  const { from, range, generated } = await freshLibrary();
  expect(
    from(upTo(LONG).values())
      .map((x) => -x)
      .count(),
  ).toBe(LONG);
  expect([...range(0, LONG).map((x) => x + 1)]).toEqual(upTo(LONG + 1).slice(1));
  expect(generated).toHaveLength(2);
});

test('indexes and totals stay right where small integers run out', async () => {
  const { range } = await freshLibrary();
  const long = range(0, 2 ** 40).map((x, index) => x - index);
  expect(long.takeLast(LONG).every((difference) => difference === 0)).toBe(true);
  expect(range(0, LONG).reduce((total, x) => (x === LONG - 9000 ? 'text' : total + 0), 0)).toBe(
    'text'.padEnd(9003, '0'),
  );
});

test('a total that only becomes a number on the way does not cost a chain its loop', async () => {
  const { range, thresholds } = await freshLibrary();
  thresholds.compile = 5000;
  const endsInLoop = () => {
    let stack;
    range(0, 4000).reduce((_, x) => {
      if (x === 3999) stack = new Error().stack;
      return x;
    }, null);
    return stack.includes('fusedLoop');
  };
  upTo(5).forEach(endsInLoop);
  expect(endsInLoop()).toBe(true);
});

test('every kind of source, stage and consumer compiles, and agrees with plain pulls', async () => {
  const { configure, from, range, thresholds, generated } = await freshLibrary();
  Object.assign(thresholds, { lookUp: 1, trial: 1, compile: 0, batch: 4 });
  const withIndex = (x, index) => x * 100 + index;
  const sources = [
    () => from(upTo(20)),
    () => range(20, 0),
    () => range(2 ** 40, 0).slice(-20),
    () => from(upTo(20)).flatMap((x) => (x % 2 ? [x, -x] : range(0, x % 3))),
    () => upTo(20).reduce((chain) => chain.map((x) => x + 1), range(0, 20)),
  ];
  const stages = [
    (chain) => chain.map(withIndex).reverse().map(withIndex),
    (chain) => chain.filter((x, index) => (x + index) % 3).map(withIndex),
    (chain) => chain.reverse().take(9).map(withIndex),
  ];
  const consumers = [
    (chain) => chain.toArray(),
    (chain) => [...chain],
    (chain) => chain.count(),
    (chain) => chain.reduce((text, x, index) => text + withIndex(x, index), ''),
    (chain) => [chain.find((_, index) => index === 6), chain.size],
    (chain) => chain.every((_, index) => index < 9),
  ];
  for (const open of sources) {
    for (const stage of stages) {
      for (const consume of consumers) {
        configure({ codegen: false, negativeIndex: 'allow' });
        const expected = consume(stage(open()));
        configure({ codegen: true });
        expect(consume(stage(open()))).toEqual(expected);
      }
    }
  }
  expect(generated.length).toBeGreaterThan(50);
});

test("the cache of generated loops holds none of the user's objects", async () => {
  const { from, thresholds, generated } = await freshLibrary();
  const countCopies = (object) => {
    from(Array(thresholds.compile + 1000).fill(object))
      .filter((x) => x === object)
      .count();
    return new WeakRef(object);
  };
  const reference = countCopies({});
  expect(generated).toHaveLength(1);
  await eventually(() => reference.deref() === undefined);
  expect(reference.deref()).toBeUndefined();
});

test("no value and no callback's source goes into generated code", async () => {
  const { from, generated } = await freshLibrary();
  const callback = (x) => x + '*/ marker';
  callback.toString = boom;
  from(Array(LONG).fill('marker'))
    .map(callback)
    .take(271828)
    .reduce((marker) => marker, 'marker');
  expect(generated).toHaveLength(1);
  expect(generated[0]).not.toMatch(/marker|271828/);
});

test('the cache is bounded: an old loop has to be compiled again', async () => {
  const { range, thresholds, generated } = await freshLibrary();
  thresholds.compile = 0;
  const run = (n) =>
    range(0, 100)
      .map(new RealFunction('x', `return x + ${n}`))
      .count();
  upTo(600).forEach(run);
  run(599);
  expect(generated).toHaveLength(600);
  run(0);
  expect(generated).toHaveLength(601);
});

test.each([EvalError, TypeError])(
  'where code generation is refused by %p, it is tried once and everything works',
  async (Refusal) => {
    const { range, generated } = await freshLibrary({ refusal: new Refusal() });
    expect(range(0, LONG).map(String).count()).toEqual(LONG);
    expect(range(0, LONG).filter(Boolean).count()).toEqual(LONG - 1);
    expect(generated).toHaveLength(1);
  },
);

test('with codegen off it is never tried', async () => {
  const { configure, range, generated } = await freshLibrary();
  configure({ codegen: false });
  expect(range(0, LONG).map(String).count()).toEqual(LONG);
  expect([...range(0, LONG).map(String)].length).toEqual(LONG);
  expect(generated).toEqual([]);
});

test('an error that is no refusal is not hidden', async () => {
  const { range } = await freshLibrary({ refusal: new SyntaxError() });
  expect(() => range(0, LONG).map(String).count()).toThrow(SyntaxError);
});

// This code shows in profiles, so a change to it deserves to be read.
test.each([
  ['sum-of-array', (from, xs) => from(xs).map(Number).reverse().filter(Boolean).map(Number).sum()],
  [
    'pairs-from-iterator',
    (from, xs) =>
      from(xs.values())
        .takeWhile(() => true)
        .zipWith(xs)
        .toArray(),
  ],
  ['single-pulls', (from, xs) => [...from(xs).map(Number).take(LONG)]],
])('the code for a chain is as in generated/%s.txt', async (name, run) => {
  const { from, thresholds, generated } = await freshLibrary();
  thresholds.compile = 0;
  run(from, upTo(300));
  const expected = fs.readFileSync(path.join(__dirname, `generated/${name}.txt`), 'utf8');
  const renumbered = generated.map((code) => code.replace(/\d+/, '1'));
  expect(renumbered).toEqual([expected.replaceAll('\r', '').trimEnd()]);
});

// V8 would share type feedback between them.
test('two copies of the library never generate the same text', async () => {
  const texts = [];
  for (const copy of [0, 1]) {
    const { from, thresholds, generated } = await freshLibrary();
    thresholds.compile = 0;
    from(upTo(300)).map(Number).sum();
    [texts[copy]] = generated;
  }
  expect(new Set(texts.filter(Boolean)).size).toBe(2);
});

test("each kind of array gets its own loop, and so does each consumer's callback", async () => {
  const { from, thresholds, generated } = await freshLibrary();
  thresholds.compile = 0;
  const arrays = [upTo(99), new Int8Array(99), new Float64Array(99), { length: 99 }];
  for (const array of [...arrays, ...arrays]) from(array).map(Number).count();
  expect(generated).toHaveLength(4);
  from(upTo(99))
    .map(Number)
    .reduce((a, b) => a * b, 0);
  expect(generated).toHaveLength(5);
});

test('a chain that may stop early earns its loop by what it reads', async () => {
  const { range, generated } = await freshLibrary();
  const below = (limit) =>
    range(0, 1e9)
      .map(Number)
      .takeWhile((x) => x < limit)
      .count();
  expect(below(5)).toBe(5);
  expect(below(5000)).toBe(5000);
  expect(generated).toEqual([]);
  expect(below(LONG)).toBe(LONG);
  expect(generated).toHaveLength(1);
});

test('a chain of known size that is just long enough gets its loop at once', async () => {
  const { range, thresholds, generated } = await freshLibrary();
  const loopsSoFar = range(0, thresholds.compile).map(() => generated.length);
  expect(loopsSoFar.toArray()[0]).toBe(1);
});

test('indexes that are not small integers stay exact above a source that has small ones', async () => {
  const { concat, range, thresholds } = await freshLibrary();
  thresholds.compile = 0;
  const indexes = concat(range(0, 2 ** 40), range(0, 500)).map((_, index) => index);
  expect(indexes.takeLast(400).toArray()).toEqual(upTo(400).map((n) => 2 ** 40 + 100 + n));
});

describe('counters that outgrow small integers during a run', () => {
  const EDGE = 2 ** 31;
  const ACROSS = upTo(20_000).map((n) => EDGE - 10_000 + n);

  /** The limit is put where one more batch would overflow. */
  async function nearTheEdge() {
    const library = await freshLibrary();
    Object.assign(library.thresholds, {
      compile: 0,
      smallInteger: EDGE - library.thresholds.batch,
    });
    return library;
  }

  test('positions stay right', async () => {
    const { range, generated } = await nearTheEdge();
    expect(
      range(0, EDGE + 10_000)
        .drop(ACROSS[0])
        .toArray(),
    ).toEqual(ACROSS);
    expect(generated.map((code) => code.includes('| 0'))).toEqual([true, false]);
  });

  test('indexes that count down from -1 stay exact', async () => {
    const { configure, rangeFrom, thresholds, generated } = await nearTheEdge();
    configure({ negativeIndex: 'allow' });
    thresholds.smallInteger = 5000;
    const indexes = rangeFrom(0)
      .reverse()
      .map((_, index) => index);
    expect(indexes.takeLast(10_000).toArray()).toEqual(upTo(10_000).map((n) => n - 10_000));
    expect(generated.at(-1)).not.toContain('| 0');
  });
});
