import { concat, configure, from, lines, range, zip } from '../../../src';
import { thresholds } from '../../../src/fusion/thresholds';
import { upTo } from '../../support/sources';

// A chain that falls out of its loop gives the same items, so only these tests would notice.

const realThresholds = { ...thresholds };
beforeEach(() => Object.assign(thresholds, realThresholds, { compile: 0 }));
afterAll(() => Object.assign(thresholds, realThresholds));

const LENGTH = 400;
const always = () => true;
const never = () => false;

/** Runs `chain` with a callback, and gives the places of the calls that no generated code made. */
function plainCalls(chain) {
  const plain = [];
  let calls = 0;
  function watch(item) {
    const caller = new Error().stack.split('\n')[2];
    if (!caller.includes('fusedLoop')) plain.push(calls);
    calls++;
    return item;
  }
  chain(watch);
  expect(calls).toBeGreaterThan(0);
  return plain;
}

const numbers = (length = LENGTH) => from(upTo(length));

const STAGES = {
  map: (chain) => chain.map(Number),
  filter: (chain) => chain.filter(always),
  tap: (chain) => chain.tap(always),
  flatMap: (chain) => chain.flatMap((x) => [x]),
  scan: (chain) => chain.scan((_, x) => x, 0),
  unique: (chain) => chain.unique(),
  reverse: (chain) => chain.reverse(),
  buffered: (chain) => chain.buffered(),
  borrow: (chain) => chain.borrow(),
  slice: (chain) => chain.slice(1, -1),
  take: (chain) => chain.take(LENGTH - 1),
  takeLast: (chain) => chain.takeLast(LENGTH - 1),
  drop: (chain) => chain.drop(1),
  dropLast: (chain) => chain.dropLast(1),
  takeWhile: (chain) => chain.takeWhile(always),
  takeLastWhile: (chain) => chain.takeLastWhile(always),
  dropWhile: (chain) => chain.dropWhile(never),
  dropLastWhile: (chain) => chain.dropLastWhile(never),
  chunkBy: (chain) => chain.chunkBy(never),
  entries: (chain) => chain.entries(),
  'entries, reversed': (chain) => chain.entries().reverse(),
  zip: (chain) => zip([chain, upTo(LENGTH)]),
  zipWith: (chain) => chain.zipWith(range(0, LENGTH)),
  'zipWith, reversed': (chain) => chain.zipWith(upTo(LENGTH)).reverse(),
  concat: (chain) => concat(upTo(LENGTH), chain, upTo(LENGTH)),
  'concat, reversed': (chain) => concat(upTo(LENGTH), chain, upTo(LENGTH)).reverse(),
};

describe.each(Object.entries(STAGES))('through %s', (_, stage) => {
  test('a consumer reads in one loop, almost from the start', () => {
    expect(plainCalls((watch) => stage(numbers().map(watch)).count()).length).toBeLessThan(4);
  });

  test('single pulls use generated code after a trial', () => {
    thresholds.trial = 10;
    const plain = plainCalls((watch) => {
      const chain = stage(numbers().map(watch));
      const pull = 'next' in chain ? 'next' : 'nextLast';
      while (!chain[pull]().done);
    });
    expect(plain.length).toBeLessThan(25);
  });
});

test.each([
  ['a range', () => range(0, LENGTH)],
  ['a range of BigInts', () => range(0n, BigInt(LENGTH))],
  ['a typed array', () => from(new Int8Array(LENGTH))],
  ['a string', () => from('a'.repeat(LENGTH))],
  ['the lines of a text', () => lines('a line of text\n'.repeat(LENGTH))],
])('%s is known to be long, and gets its loop at once', (_, open) => {
  expect(plainCalls((watch) => open().map(watch).toArray())).toEqual([]);
});

test('a short chain is not worth the look-up', () => {
  const { lookUp } = thresholds;
  const run = (open) => plainCalls((watch) => open(watch).count());
  expect(run((watch) => numbers(lookUp).map(watch))).toEqual(upTo(lookUp));
  expect(run((watch) => numbers(lookUp + 1).map(watch))).toEqual([]);
  expect(run((watch) => numbers().map(watch).take(5))).toEqual(upTo(5));
  expect(run((watch) => concat(upTo(20), upTo(20)).map(watch))).toEqual(upTo(40));
  expect(run((watch) => numbers(100).map(watch).chunks(8))).toEqual(upTo(100));
  expect(run((watch) => lines('line\n'.repeat(20)).map(watch))).toEqual(upTo(20));
});

test.each([
  ['a search', (watch) => numbers().map(watch).find(never)],
  ['a source of unknown size', (watch) => from(upTo(LENGTH).values()).map(watch).count()],
  ['a loop of pulls', (watch) => [...numbers().map(watch)]],
])('%s makes a trial of plain pulls first', (_, chain) => {
  expect(plainCalls(chain)).toEqual(upTo(thresholds.trial));
});

test('a loop goes on from one batch to the next', () => {
  thresholds.batch = 50;
  expect(plainCalls((watch) => numbers().map(watch).count())).toEqual([]);
  expect(plainCalls((watch) => range(0n, 400n).map(watch).count())).toEqual([]);
});

test('a fold with no initial value takes one item plainly', () => {
  expect(plainCalls((watch) => numbers().map(watch).reduce(Math.max))).toEqual([0]);
});

test('only the first negative index needs a plain pull, and only if it is declared', () => {
  const fromBack = (stage) =>
    plainCalls((watch) => stage(numbers().map(watch).filter(always)).reverse().count());
  for (const helper of ['map', 'filter', 'tap', 'flatMap']) {
    expect(fromBack((chain) => chain[helper]((x, index) => [x, index]))).toEqual([0]);
    expect(fromBack((chain) => chain[helper]((x) => [x]))).toEqual([]);
  }
  const withIndex = (x, index) => x + index;
  expect(plainCalls((watch) => numbers().map(watch).map(withIndex).reverse().count())).toEqual([]);
  expect(plainCalls((watch) => numbers().map(watch).filter(always).map(withIndex).count())).toEqual(
    [],
  );
});

test('a callback that looks at an iterator stops the loop for a batch, and no longer', () => {
  thresholds.batch = 50;
  const other = range(0, 1);
  const plain = plainCalls((watch) =>
    numbers()
      .map(watch)
      .forEach((x) => x === 3 && other.size),
  );
  expect(plain).toEqual(upTo(54).slice(4));
});

test('with codegen off, a loop that exists is not used', () => {
  const chain = (watch) => numbers().map(watch).count();
  expect(plainCalls(chain)).toEqual([]);
  configure({ codegen: false });
  expect(plainCalls(chain)).toEqual(upTo(LENGTH));
});

test('a zip that is not a plain pair of one length gives the same rows when it is long', () => {
  const [short, long] = [upTo(100), upTo(LENGTH)];
  expect(zip([long, long, long]).toArray()).toEqual(long.map((x) => [x, x, x]));
  expect(zip([long, short], { mode: 'longest' }).toArray()).toEqual(long.map((x) => [x, short[x]]));
  expect(() => zip([long, short], { mode: 'strict' }).toArray()).toThrow(TypeError);
});
