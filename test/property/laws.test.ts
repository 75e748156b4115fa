import fc from 'fast-check';
import { CAPABILITY_TABLE, meet, rangeFrom } from '../../src';
import { mixed } from '../support/forms';
import { HELPERS } from '../support/helpers';
import { B, CAPABILITIES, D, F, sized, tracked } from '../support/sources';

const arrays = fc.array(fc.integer());
const counts = fc.nat(12);
const mappers = fc.func(fc.integer()).map((f) => (x) => f(x));
const tests = fc.func(fc.boolean()).map((f) => (x) => f(x));
const expanders = fc.func(fc.array(fc.integer(), { maxLength: 3 })).map((f) => (x) => f(x));
/** Methods, functions, or a mix of the two. */
const forms = fc.oneof(
  fc.constant([false]),
  fc.constant([true]),
  fc.array(fc.boolean(), { minLength: 2 }),
);
const append = (all, x) => [...all, x];

/** `sides` gives two results that must be equal. `it()` opens the same items afresh. */
function law(name, capabilities, arbitraries, sides) {
  const settle = (side) => (side?.toArray ? side.toArray() : side);
  test.each(capabilities)(`${name}, on %s`, (capability) => {
    fc.assert(
      fc.property(arrays, fc.boolean(), forms, ...arbitraries, (items, isSized, form, ...args) => {
        const lift = mixed(form);
        const it = (of = items) =>
          lift(isSized ? sized(of, capability) : tracked(of, capability)[0]);
        const [left, right] = sides(it, ...args);
        expect(settle(left)).toEqual(settle(right));
      }),
    );
  });
}

law('reverse undoes itself', CAPABILITIES, [], (it) => [it().reverse().reverse(), it()]);
law('reverse reverses toArray', CAPABILITIES, [], (it) => [
  it().reverse(),
  it().toArray().reverse(),
]);

for (const [last, first, argument] of [
  ['takeLast', 'take', counts],
  ['dropLast', 'drop', counts],
  ['takeLastWhile', 'takeWhile', tests],
  ['dropLastWhile', 'dropWhile', tests],
]) {
  law(`${last} is ${first} between reversals`, [D, B], [argument], (it, given) => [
    it()[last](given),
    it().reverse()[first](given).reverse(),
  ]);
}
for (const [last, first, ...more] of [
  ['chunksLast', 'chunks'],
  ['windowsLast', 'windows'],
  ['windowsLast', 'windows', 'allow-partial'],
]) {
  law(`${last} is ${first} between reversals ${more}`, [D, B], [counts], (it, n) => [
    it()[last](n + 1, ...more),
    it()
      .reverse()
      [first](n + 1, ...more)
      .map((array) => array.reverse())
      .reverse(),
  ]);
}
law('findLastIndex mirrors findIndex', [D, B], [tests], (it, p) => {
  const fromBack = it().reverse().findIndex(p);
  return [it().findLastIndex(p), fromBack < 0 ? -1 : it().count() - 1 - fromBack];
});
law('chunkBy then flat is the identity', CAPABILITIES, [tests], (it, p) => [
  it()
    .chunkBy((earlier, later) => p(earlier - later))
    .flat(),
  it(),
]);
law('stepBy(2) undoes intersperse', CAPABILITIES, [], (it) => [
  it().intersperse(0).stepBy(2),
  it(),
]);
law('entries is zipWith the naturals', CAPABILITIES, [], (it) => [
  it().entries(),
  it().zipWith(rangeFrom(0), (x, position) => [position, x]),
]);
law('findLast is find after reverse', [D, B], [tests], (it, p) => [
  it().findLast(p),
  it().reverse().find(p),
]);
law('reduceRight is reduce after reverse', [D, B], [], (it) => [
  it().reduceRight(append, []),
  it().reverse().reduce(append, []),
]);

law('map keeps identity', CAPABILITIES, [], (it) => [it().map((x) => x), it()]);
law('map keeps composition', CAPABILITIES, [mappers, mappers], (it, f, g) => [
  it().map(f).map(g),
  it().map((x) => g(f(x))),
]);
law('map commutes with reverse', CAPABILITIES, [mappers], (it, f) => [
  it().map(f).reverse(),
  it().reverse().map(f),
]);
law('filter commutes with reverse', CAPABILITIES, [tests], (it, p) => [
  it().filter(p).reverse(),
  it().reverse().filter(p),
]);

law('take and drop partition', [D, F], [counts], (it, n) => [
  [...it().take(n), ...it().drop(n)],
  it(),
]);
law('dropLast and takeLast partition', [D, B], [counts], (it, n) => [
  [...it().dropLast(n).toArray(), ...it().takeLast(n).toArray()],
  it(),
]);

law('flatMap has a left identity', CAPABILITIES, [fc.integer(), expanders], (it, x, f) => [
  it([x]).flatMap(f),
  f(x),
]);
law('flatMap has a right identity', CAPABILITIES, [], (it) => [it().flatMap((x) => it([x])), it()]);
law('flatMap is associative', CAPABILITIES, [expanders, expanders], (it, f, g) => [
  it().flatMap(f).flatMap(g),
  it().flatMap((x) => it(f(x)).flatMap(g)),
]);

describe('with indexes, on inputs of known size', () => {
  const indexedMappers = fc.func(fc.integer()).map((f) => (x, index) => f(x, index));
  const indexedTests = fc.func(fc.boolean()).map((f) => (x, index) => f(x, index));
  const mirrored = (f, items) => (x, index) => f(x, items.length - 1 - index);
  const holds = (name, capabilities, callbacks, sides) =>
    test.each(capabilities)(`${name}, on %s`, (capability) => {
      fc.assert(
        fc.property(arrays, callbacks, indexedMappers, forms, (items, f, g, form) => {
          const lift = mixed(form);
          const [left, right] = sides(() => lift(sized(items, capability)), items, f, g);
          expect(left?.toArray?.() ?? left).toEqual(right?.toArray?.() ?? right);
        }),
      );
    });

  for (const [name, capabilities, callbacks] of [
    ['map', CAPABILITIES, indexedMappers],
    ['filter', CAPABILITIES, indexedTests],
    ['find', [D, F], indexedTests],
    ['findLast', [D, B], indexedTests],
  ]) {
    holds(`${name} is that of arrays`, capabilities, callbacks, (it, items, f) => [
      it()[name](f),
      items[name](f),
    ]);
  }
  holds('map keeps composition', CAPABILITIES, indexedMappers, (it, _, f, g) => [
    it().map(f).map(g),
    it().map((x, index) => g(f(x, index), index)),
  ]);
  for (const name of ['map', 'filter']) {
    holds(`reverse mirrors the indexes of ${name}`, CAPABILITIES, indexedTests, (it, items, f) => [
      it()[name](f).reverse(),
      it().reverse()[name](mirrored(f, items)),
    ]);
  }
  for (const [last, first] of [
    ['takeLastWhile', 'takeWhile'],
    ['dropLastWhile', 'dropWhile'],
  ]) {
    holds(`${last} is ${first} with mirrored indexes`, [D, B], indexedTests, (it, items, p) => [
      it()[last](p),
      it().reverse()[first](mirrored(p, items)).reverse(),
    ]);
  }
  holds('drop starts the indexes again', [D, F], indexedMappers, (it, _, f) => [
    it().drop(2).map(f).reverse(),
    it()
      .map((x, index) => f(x, index - 2))
      .drop(2)
      .reverse(),
  ]);
});

describe('the lattice', () => {
  const meetOrNone = (a, b) => a && b && meet(a, b);
  const pairs = CAPABILITIES.flatMap((a) => CAPABILITIES.map((b) => [a, b]));

  test.each(pairs)('meet is a semilattice with double-ended on top: %s, %s', (a, b) => {
    expect(meet(a, a)).toEqual(a);
    expect(meet(a, D)).toEqual(a);
    expect(meet(a, b)).toBe(meet(b, a));
    for (const c of CAPABILITIES) expect(meetOrNone(meet(a, b), c)).toBe(meetOrNone(a, meet(b, c)));
  });

  test.each(HELPERS)('more ends never make %s give less', (helper) => {
    const row = CAPABILITY_TABLE[helper];
    expect(row[D]).not.toBeNull();
    for (const weaker of [row[F], row[B]].filter((cell) => cell !== null)) {
      expect(weaker === 'value' ? row[D] : meet(row[D], weaker)).toBe(weaker);
    }
  });
});
