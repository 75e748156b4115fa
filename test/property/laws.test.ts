import fc from 'fast-check';
import fs from 'node:fs';
import {
  CAPABILITY_TABLE,
  concat,
  concatAsync,
  meet,
  rangeFrom,
  resultCapability,
  seq,
} from '../../src';
import { callVaried, HELPERS, ITERATOR_ONLY } from '../support/helpers';
import { law, lawNames, tableLaw } from '../support/laws';
import { B, CAPABILITIES, D, F, probe, tracked } from '../support/sources';

const arrays = fc.array(fc.nat(40), { maxLength: 5 });
const counts = fc.nat(12);
const bounds = fc.option(fc.integer({ min: -7, max: 7 }), { nil: undefined });
const unary = (results) => fc.func(results).map((f) => (x) => f(x));
const withIndex = (results) => fc.func(results).map((f) => (x, index) => f(x, index));
const mappers = unary(fc.integer());
const tests = unary(fc.boolean());
const expanders = unary(arrays);
const pairs = CAPABILITIES.flatMap((a) => CAPABILITIES.map((b) => [a, b]));

const append = (all, x) => [...all, x];
const mirror = (cell) => ({ [F]: B, [B]: F })[cell] ?? cell;

describe('the lattice', () => {
  const meetOrNone = (a, b) => a && b && meet(a, b);

  tableLaw('The meet is a semilattice', () => {
    for (const [a, b] of pairs) {
      expect(meet(a, a)).toBe(a);
      expect(meet(a, D)).toBe(a);
      expect(meet(a, b)).toBe(meet(b, a));
      for (const c of CAPABILITIES)
        expect(meetOrNone(meet(a, b), c)).toBe(meetOrNone(a, meet(b, c)));
    }
  });

  tableLaw('More ends never give less', () => {
    for (const row of Object.values(CAPABILITY_TABLE)) {
      expect(row[D]).not.toBeNull();
      for (const weaker of [row[F], row[B]].filter((cell) => cell !== null)) {
        expect(weaker === 'value' ? row[D] : meet(row[D], weaker)).toBe(weaker);
      }
    }
  });

  tableLaw('The table mirrors itself', () => {
    const twins = { first: 'last', reduce: 'reduceRight' };
    for (const name of HELPERS.filter((name) => name.includes('Last')))
      twins[name.replace('Last', '')] = name;
    for (const [front, back] of Object.entries(twins)) twins[back] = front;
    const isMirrored = (name) =>
      CAPABILITIES.every(
        (ends) =>
          CAPABILITY_TABLE[twins[name] ?? name][mirror(ends)] ===
          mirror(CAPABILITY_TABLE[name][ends]),
      );
    const withNoTwin = HELPERS.filter((name) => !isMirrored(name));
    expect(withNoTwin.sort()).toEqual(['indexed', 'scan', 'splitAt', 'unique']);
  });

  tableLaw('reverse preserves the meet', () => {
    const reversed = (ends) => ends && resultCapability('reverse', ends);
    for (const [a, b] of pairs) expect(reversed(meet(a, b))).toBe(meet(reversed(a), reversed(b)));
  });

  tableLaw('concat has the meet of its inputs', () => {
    for (const [a, b] of pairs) {
      for (const join of [concat, concatAsync]) {
        const joined = () => join(tracked([1], a)[0], tracked([2], b)[0]);
        if (meet(a, b)) expect(joined().capability).toBe(meet(a, b));
        else expect(joined).toThrow(TypeError);
      }
    }
  });
});

describe('the two ends', () => {
  const twoEnded = HELPERS.filter((name) => CAPABILITY_TABLE[name][D] === D && name !== 'toAsync');
  const variations = fc.record({ n: fc.nat(3), flag: fc.boolean(), start: bounds, end: bounds });
  const openInner = (items, ends) => probe(items, ends).iterator;

  describe.each(twoEnded.filter((name) => !ITERATOR_ONLY.includes(name)))('of %s', (name) => {
    law('The ends meet', { on: [D], given: [variations] }, ({ it }, given) => {
      const made = () => callVaried(it(), name, given, (callback) => callback, openInner);
      return [made(), made().toArray()];
    });
  });

  law('Holding items changes none', {}, ({ it, items }) => [it().buffered(), it(items, D)]);
  law('Holding items changes none', { given: [fc.nat(3), counts] }, async ({ it }, peeks, lead) => {
    const open = () => it().iter?.() ?? it();
    const [ahead, behind] = open().borrow().tee();
    for (let turn = 0; turn < lead; turn++) await (turn % 2 ? ahead.next?.() : ahead.nextLast?.());
    const peekable = behind.peekable();
    if (peeks & 1) await peekable.peek?.();
    if (peeks & 2) await peekable.peekLast?.();
    return [peekable, open().toArray()];
  });
});

describe('reverse', () => {
  law('reverse undoes itself', {}, ({ it }) => [it().reverse().reverse(), it()]);
  law('reverse reverses the array', {}, ({ it, items }) => [it().reverse(), items.toReversed()]);

  const TWINS = 'A Last helper is its twin between reversals';
  describe.each([
    ['takeLast', 'take', counts],
    ['dropLast', 'drop', counts],
    ['takeLastWhile', 'takeWhile', tests],
    ['dropLastWhile', 'dropWhile', tests],
  ])('%s', (last, first, argument) => {
    law(TWINS, { on: [D, B], given: [argument] }, ({ it }, given) => [
      it()[last](given),
      it().reverse()[first](given).reverse(),
    ]);
  });
  describe.each([
    ['chunksLast', 'chunks', []],
    ['windowsLast', 'windows', []],
    ['windowsLast', 'windows', ['allow-partial']],
  ])('%s %s %j', (last, first, more) => {
    law(TWINS, { on: [D, B], given: [counts] }, ({ it }, n) => [
      it()[last](n + 1, ...more),
      it()
        .reverse()
        [first](n + 1, ...more)
        .map((array) => array.reverse())
        .reverse(),
    ]);
  });

  law(
    'A Last consumer is its twin after reverse',
    { on: [D, B], given: [tests] },
    async ({ it, items }, p) => {
      const fromBack = await it().reverse().findIndex(p);
      return [
        Promise.all([
          it().findLast(p),
          it().reduceRight(append, []),
          it().last(),
          it().findLastIndex(p),
        ]),
        Promise.all([
          it().reverse().find(p),
          it().reverse().reduce(append, []),
          it().reverse().first(),
          fromBack < 0 ? -1 : items.length - 1 - fromBack,
        ]),
      ];
    },
  );

  describe.each([
    ['map', mappers],
    ['filter', tests],
    ['intersperse', counts],
  ])('%s', (name, argument) => {
    law(
      'map, filter and intersperse commute with reverse',
      { given: [argument] },
      ({ it }, given) => [it()[name](given).reverse(), it().reverse()[name](given)],
    );
  });

  law('zipWith commutes with reverse', { given: [mappers] }, ({ it, items }, f) => [
    it()
      .zipWith(it(items.map(f)))
      .reverse(),
    it()
      .reverse()
      .zipWith(it(items.map(f)).reverse()),
  ]);

  law(
    'merge commutes with reverse',
    { given: [arrays, arrays] },
    ({ it, items, merge }, ...others) => {
      // Each item names its input, so that the order of ties shows.
      const inputs = [items, ...others].map((keys, input) =>
        keys.map((key) => [key >> 2, input]).sort(([a], [b]) => a - b),
      );
      return [
        merge(
          inputs.map((input) => it(input)),
          ([a], [b]) => a - b,
        ).reverse(),
        merge(inputs.map((input) => it(input).reverse()).reverse(), ([a], [b]) => b - a),
      ];
    },
  );
});

describe('concat and merge', () => {
  law('concat is associative', { given: [arrays, arrays] }, ({ it, concat }, b, c) => [
    concat(concat(it(), it(b)), it(c)),
    concat(it(), concat(it(b), it(c))),
  ]);
  law('concat has an identity', { given: [fc.boolean()] }, ({ it, concat }, isFirst) => [
    isFirst ? concat([], it()) : concat(it(), []),
    it(),
  ]);
  law('reverse swaps a concat', { given: [arrays] }, ({ it, concat }, b) => [
    concat(it(), it(b, D)).reverse(),
    concat(it(b, D).reverse(), it().reverse()),
  ]);
  law('merge sorts a concat', { given: [arrays] }, ({ it, items, merge }, b) => {
    const byTens = (x, y) => Math.floor(x / 10) - Math.floor(y / 10);
    const inputs = [items.toSorted(byTens), b.toSorted(byTens)];
    return [
      merge(
        inputs.map((input) => it(input)),
        byTens,
      ),
      inputs.flat().sort(byTens),
    ];
  });
  law(
    'merge loses nothing',
    { given: [arrays, arrays], inAnyOrder: true },
    ({ it, concat, merge }, b, c) => [
      merge([it(), it(b), it(c)], (x, y) => x - y),
      concat(it(), it(b), it(c)),
    ],
  );
  law(
    'take and drop partition',
    { on: [D, F], given: [counts], alike: ['size'] },
    ({ it, concat }, n) => [concat(it().take(n), it().drop(n)), it()],
  );
  law(
    'dropLast and takeLast partition',
    { on: [D, B], given: [counts], alike: ['size'] },
    ({ it, concat }, n) => [concat(it().dropLast(n), it().takeLast(n)), it()],
  );
  law(
    'slice partitions',
    { given: [fc.integer({ min: -7, max: 7 })], alike: ['capability'] },
    ({ it, concat }, n) => [concat(it().slice(0, n), it().slice(n)), it()],
  );
});

describe('map, flatMap and their kin', () => {
  const sameEnds = { alike: ['capability'] };

  law('map keeps identity', {}, ({ it }) => [it().map((x) => x), it()]);
  law('map keeps composition', { given: [mappers, mappers] }, ({ it }, f, g) => [
    it().map(f).map(g),
    it().map((x) => g(f(x))),
  ]);
  law(
    'flatMap has a left identity',
    { ...sameEnds, given: [counts, expanders] },
    ({ it }, x, f) => [it([x]).flatMap(f), it(f(x))],
  );
  law('flatMap has a right identity', sameEnds, ({ it }) => [it().flatMap((x) => it([x])), it()]);
  law('flatMap is associative', { given: [expanders, expanders] }, ({ it }, f, g) => [
    it().flatMap(f).flatMap(g),
    it().flatMap((x) => it(f(x)).flatMap(g)),
  ]);
  law('flat undoes chunkBy', { ...sameEnds, given: [tests] }, ({ it }, p) => [
    it()
      .chunkBy((earlier, later) => p(earlier - later))
      .flat(),
    it(),
  ]);
  law('stepBy undoes intersperse', {}, ({ it }) => [it().intersperse(0).stepBy(2), it()]);
  law('entries is a zipWith', {}, ({ it }) => [
    it().entries(),
    it().zipWith(
      seq(() => rangeFrom(0)),
      (x, position) => [position, x],
    ),
  ]);
});

describe('indexes, where the size is known', () => {
  const mirrored = (f, items) => (x, index) => f(x, items.length - 1 - index);
  const indexedTests = withIndex(fc.boolean());
  const indexedMappers = withIndex(fc.integer());

  describe.each([
    ['map', CAPABILITIES],
    ['filter', CAPABILITIES],
    ['find', [D, F]],
    ['findLast', [D, B]],
  ])('%s', (name, on) => {
    law(
      'Indexes are those of arrays',
      { on, isSized: true, given: [indexedTests] },
      ({ it, items }, f) => [it()[name](f), items[name](f)],
    );
  });
  law(
    'map keeps composition',
    { isSized: true, given: [indexedMappers, indexedMappers] },
    ({ it }, f, g) => [it().map(f).map(g), it().map((x, index) => g(f(x, index), index))],
  );
  describe.each([
    ['map', 'map', CAPABILITIES],
    ['filter', 'filter', CAPABILITIES],
    ['takeLastWhile', 'takeWhile', [D, B]],
    ['dropLastWhile', 'dropWhile', [D, B]],
  ])('%s', (name, twin, on) => {
    law(
      'reverse mirrors the indexes',
      { on, isSized: true, given: [indexedTests] },
      ({ it, items }, f) => [it()[name](f), it().reverse()[twin](mirrored(f, items)).reverse()],
    );
  });
  law(
    'drop starts the indexes again',
    { on: [D, F], isSized: true, given: [indexedMappers] },
    ({ it }, f) => [
      it().drop(2).map(f),
      it()
        .map((x, index) => f(x, index - 2))
        .drop(2),
    ],
  );
});

test('the manual lists just these laws', () => {
  const page = fs.readFileSync(`${__dirname}/../../docs/laws.md`, 'utf8').split('## The laws')[1];
  const listed = [...page.matchAll(/^- \*\*(.+?)\.\*\*/gm)].map(([, name]) => name);
  expect(listed.sort()).toEqual([...lawNames].sort());
});
