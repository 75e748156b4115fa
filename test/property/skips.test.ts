import fc from 'fast-check';
import {
  CAPABILITY_TABLE,
  concat,
  concatAsync,
  configure,
  from,
  fromAsync,
  range,
  repeat,
  zip,
} from '../../src';
import { B, boom, D, often, upTo } from '../support/sources';

/** The numbers below `length`, as a list that throws once it has been read far more than a skip needs. */
function counted(length) {
  let reads = 0;
  const get = (target, key) => {
    if (typeof key === 'symbol' || !/^\d/.test(key)) return target[key];
    if (++reads > 20_000) throw new Error('A skip has walked.');
    return Number(key);
  };
  return from(new Proxy({ length }, { get }));
}

// Each link is a helper, and what it makes of a sequence by arithmetic: a length, and the item at an index.
const between = ({ at }, low, high) => ({ length: high - low, at: (index) => at(low + index) });
const items = (of, low, high) => upTo(high - low).map((index) => of.at(low + index));
const mirrored = ({ length, at }) => ({ length, at: (index) => at(length - 1 - index) });
const numbered = ({ length, at }) => ({ length, at: (index) => [index, at(index)] });
const chunked = (of, n) => ({
  length: Math.ceil(of.length / n),
  at: (index) => items(of, index * n, Math.min((index + 1) * n, of.length)),
});
const windowed = (of, n) => ({
  length: Math.max(of.length - n + 1, 0),
  at: (index) => items(of, index, index + n),
});
const zipped = (of, length, other) => ({
  length,
  at: (index) => [index < of.length ? of.at(index) : undefined, index < other ? index : undefined],
});

const LINKS = {
  reverse: (it, of) => [it.reverse(), mirrored(of)],
  drop: (it, of, { far }) => [it.drop(far), between(of, far, of.length)],
  dropLast: (it, of, { far }) => [it.dropLast(far), between(of, 0, of.length - far)],
  slice: (it, of, { far }) => [it.slice(Math.sign(far), far), between(of, Math.sign(far), far)],
  stepBy: (it, of, { n }) => [
    it.stepBy(n ** 9),
    { length: Math.ceil(of.length / n ** 9), at: (index) => of.at(index * n ** 9) },
  ],
  entries: (it, of) => [it.entries(), numbered(of)],
  indexed: (it, of) => [it.indexed(), numbered(of)],
  chunks: (it, of, { n }) => [it.chunks(n), chunked(of, n)],
  chunksLast(it, of, { n }) {
    const { length, at } = mirrored(chunked(mirrored(of), n));
    return [it.chunksLast(n), { length, at: (index) => at(index).reverse() }];
  },
  windows: (it, of, { n }) => [it.windows(n), windowed(of, n)],
  windowsLast: (it, of, { n }) => [it.windowsLast(n), windowed(of, n)],
  intersperse: (it, of) => [
    it.intersperse(','),
    { length: Math.max(2 * of.length - 1, 0), at: (index) => (index % 2 ? ',' : of.at(index / 2)) },
  ],
  peekable(it, of) {
    const peekable = it.peekable();
    peekable.peek?.();
    peekable.peekLast?.();
    return [peekable, of];
  },
  // At an end that its input lacks, it has to hold every item.
  buffered: (it, of) => [it.capability === D ? it.buffered() : it, of],
  concat: (it, of, { far }) => [
    concat(counted(far), it, ['end']),
    {
      length: far + of.length + 1,
      at: (index) => (index < far ? index : index - far < of.length ? of.at(index - far) : 'end'),
    },
  ],
  zipWith: (it, of, { far }) => [it.zipWith(counted(far)), zipped(of, far, far)],
  zip(it, of, { n, far }) {
    const [mode, other, length] = [
      ['shortest', far, far],
      ['longest', far, of.length],
      ['strict', of.length, of.length],
    ][n % 3];
    return [zip([it, counted(other)], { mode }), zipped(of, length, other)];
  },
};

const fractions = fc.oneof(
  fc.constantFrom(0, 1),
  fc.nat(1e6).map((millionths) => millionths / 1e6),
);
const links = fc.record({
  name: fc.constantFrom(...Object.keys(LINKS)),
  n: fc.integer({ min: 1, max: 4 }),
  fraction: fractions,
});

function build(source, chain) {
  let [it, of] = [source(1e13), { length: 1e13, at: (index) => index }];
  for (const { name, n, fraction } of chain) {
    if (CAPABILITY_TABLE[name === 'zip' ? 'take' : name]?.[it.capability] === null) continue;
    [it, of] = LINKS[name](it, of, { n, far: Math.floor(fraction * of.length) });
  }
  return [it, of];
}

describe.each([
  ['a list that counts its reads', counted],
  ['a range', (length) => range(0, length)],
])('over %s of ten trillion items', (_, source) => {
  const chains = fc.array(links, { minLength: 1, maxLength: 5 });

  test('a far skip from either end finds the item that arithmetic does', () =>
    fc.assert(
      fc.property(chains, fractions, fc.boolean(), (chain, fraction, prefersBack) => {
        const [it, of] = build(source, chain);
        expect(it.size).toBe(of.length);
        const index = Math.floor(fraction * of.length);
        const isFromBack = it.capability === B || (it.capability === D && prefersBack);
        const expected =
          index === of.length ? undefined : (isFromBack ? mirrored(of) : of).at(index);
        expect(it.at(isFromBack ? -1 - index : index)).toEqual(expected);
      }),
      often(20),
    ));

  test('count needs no walk', () =>
    fc.assert(
      fc.property(chains, (chain) => {
        const [it, of] = build(source, chain);
        expect(it.count()).toBe(of.length);
      }),
      often(10),
    ));
});

test.each([
  ['repeat', () => concat(repeat(0, 1e14), [1]).count(), 1e14 + 1],
  ['a borrowed view', () => counted(1e14).borrow().count(), 1e14],
  [
    'one iterator twice in a zip',
    () => zip(Array(2).fill(counted(1e14))).at(1e13),
    [2e13, 2e13 + 1],
  ],
  [
    'a generator after a range',
    () =>
      concat(counted(1e14), [7, 8].values())
        .chunks(1)
        .at(1e14 + 1),
    [8],
  ],
  [
    'more items than a number can count',
    () =>
      range(0n, 10n ** 20n)
        .chunks(3)
        .at(2 ** 53 - 2)[0],
    3n * (2n ** 53n - 2n),
  ],
  [
    'every item',
    () => concat(repeat(0), [1]).intersperse(0).indexed().drop(Infinity).toArray(),
    [],
  ],
])('a far skip through %s', (_, skip, expected) => expect(skip()).toEqual(expected));

test('a callback runs for each skipped item, in the order of single pulls', () => {
  const calls = [];
  const logged = (name) => range(0, 200).tap((x) => calls.push(name + x));
  zip([concat(logged('a')).indexed(), logged('b').peekable()])
    .chunks(2)
    .at(49);
  expect(calls).toEqual(upTo(100).flatMap((x) => [`a${x}`, `b${x}`]));
});

test('a slice holds no more than it did, and takes nothing that it has only borrowed', () => {
  expect(counted(1e14).take(1e14).buffered().slice(0, 100).last()).toBe(99);
  const owner = range(0, 1000);
  expect(concat(owner.borrow()).slice(0, 100).last()).toBe(99);
  expect(owner.size).toBe(900);
});

test('count sees that one of many inputs has been pulled', () => {
  const inputs = upTo(20).map(() => range(0, 100));
  const all = concat(...inputs);
  expect(all.size).toBe(2000);
  inputs[9].next();
  expect(all.count()).toBe(1999);
});

test('a chunk that is too long to hold is an error when it is skipped too', () => {
  configure({ bufferLimit: 5 });
  try {
    expect(() => range(0, 12).chunks(10).at(1)).toThrow(RangeError);
  } finally {
    configure({ bufferLimit: 2 ** 26 });
  }
});

test.each([
  (list) => concat(list).toAsync(),
  (list) => from(list).peekable().toAsync(),
  (list) => concatAsync(list),
  (list) => fromAsync(list).buffered(),
  (list) => fromAsync(list).indexed(),
  (list) => fromAsync(list).chunks(1),
])('an async chain still awaits what it skips: %s', (open) =>
  expect(
    open([1, { then: boom }, ...upTo(200)])
      .drop(100)
      .first(),
  ).rejects.toThrow(),
);

test('an array that has shrunk gives what single pulls do', () => {
  const open = () => {
    const array = upTo(56);
    const steps = from(array).stepBy(3);
    array.length = 40;
    return concat(range(0, 99), steps).chunksLast(2);
  };
  const pulled = open().toArray();
  expect(upTo(12).map((index) => open().dropLast(index).last())).toEqual(
    pulled.slice(-12).reverse(),
  );
});
