import fc from 'fast-check';
import { from, fromAsync, merge, mergeAsync, range, rangeFrom, repeat } from '../../src';
import { answer } from '../support/model/items';
import { B, CAPABILITIES, D, ends, F, often, probe, sized, upTo } from '../support/sources';

const kinds = fc.record({
  capability: fc.constantFrom(D, ...CAPABILITIES),
  kind: fc.constantFrom('array', 'mapped', 'probe', 'slow probe'),
});

/** Opens inputs of any kind, and checks afterwards that each was used properly and finished. */
function inputs(isAsync) {
  const probes = [];
  const open = (items, { capability, kind }) => {
    if (kind === 'array') return sized(items, capability);
    if (kind === 'mapped') {
      const seen = new Set();
      return sized(items, capability).tap((_, index) => {
        expect(seen.has(index)).toBe(false);
        seen.add(index);
      });
    }
    const { iterator, stats } = probe(items, capability);
    probes.push(stats);
    if (kind === 'probe' || !isAsync) return from(iterator);
    return fromAsync(iterator).map(async (value) => value);
  };
  const checkClosed = () =>
    expect(probes.filter(({ finished, misuses }) => !finished || misuses > 0)).toEqual([]);
  return { open, checkClosed };
}

async function checkPulls(iterator, items, methods) {
  for (const method of methods.filter((name) => name in iterator)) {
    expect([undefined, items.length]).toContain(iterator.size);
    expect(await iterator[method]()).toEqual(answer(items, method));
  }
  expect(await iterator.toArray()).toEqual(items);
}

test('zipWith pairs by position, whatever the ends and sizes of its two inputs', () =>
  fc.assert(
    fc.asyncProperty(
      fc.tuple(fc.nat(9), kinds),
      fc.tuple(fc.nat(9), kinds),
      fc.boolean(),
      ends,
      async ([leftLength, leftKind], [rightLength, rightKind], isAsync, methods) => {
        const { open, checkClosed } = inputs(isAsync);
        const left = open(upTo(leftLength), leftKind);
        const right = open(upTo(rightLength).map(String), rightKind);
        const pairs = (isAsync ? left.toAsync() : left).zipWith(right);
        const expected = upTo(Math.min(leftLength, rightLength)).map((n) => [n, String(n)]);
        await checkPulls(pairs, expected, methods.slice(0, 8));
        checkClosed();
      },
    ),
    often(10),
  ));

const ENDLESS = [
  () => rangeFrom(0),
  () => rangeFrom(0n).map(Number),
  () => range(0n, 2n ** 70n).map(Number),
  () => rangeFrom(0).filter(Number.isFinite),
  () => repeat(0).map((_, index) => index),
];

test('zipWith gives the right pairs with an endless input on either side', () =>
  fc.assert(
    fc.asyncProperty(
      fc.tuple(fc.nat(9), kinds),
      fc.constantFrom(...ENDLESS),
      fc.boolean(),
      ends,
      async ([length, kind], endless, isLeft, methods) => {
        const finite = inputs(false).open(upTo(length), kind);
        const pairs = isLeft ? endless().buffered().zipWith(finite) : finite.zipWith(endless());
        await checkPulls(
          pairs,
          upTo(length).map((n) => [n, n]),
          methods.slice(0, 8),
        );
      },
    ),
    often(3),
  ));

const lists = fc.array(fc.tuple(fc.array(fc.nat(5), { maxLength: 5 }), kinds), { maxLength: 7 });
const byKey = (a, b) => a.key - b.key;

function merged(given, isAsync, arrange) {
  const { open, checkClosed } = inputs(isAsync);
  const oneWay = given.find(([, { capability }]) => capability !== D)?.[1].capability;
  const rows = given.map(([keys], input) => arrange(keys).map((key, at) => ({ key, input, at })));
  const sources = given.map(([, { capability, kind }], input) =>
    open(rows[input], { kind, capability: capability === D ? D : oneWay }),
  );
  const iterator = isAsync
    ? mergeAsync(sources, async (a, b) => byKey(a, b))
    : merge(sources, byKey);
  expect(iterator.capability).toBe(oneWay ?? D);
  return { iterator, rows: rows.flat(), checkClosed };
}

test('merge is the stable sort of the concatenation, from either end', () =>
  fc.assert(
    fc.asyncProperty(lists, fc.boolean(), ends, async (given, isAsync, methods) => {
      const { iterator, rows, checkClosed } = merged(given, isAsync, (keys) => keys.toSorted());
      await checkPulls(iterator, rows.toSorted(byKey), methods);
      checkClosed();
    }),
    often(8),
  ));

test('inputs that are out of order lose nothing', () =>
  fc.assert(
    fc.asyncProperty(lists, fc.boolean(), ends, async (given, isAsync, methods) => {
      const { iterator, rows } = merged(given, isAsync, (keys) => keys);
      const pulled = [];
      for (const method of methods.filter((name) => name in iterator)) {
        pulled.push((await iterator[method]()).value);
      }
      const all = [...pulled.filter(Boolean), ...(await iterator.toArray())];
      expect(all.sort((a, b) => a.input - b.input || a.at - b.at)).toEqual(rows);
    }),
    often(4),
  ));

test('a peek shows what a pull would take, and takes nothing', () => {
  const actions = fc.array(fc.constantFrom('next', 'nextLast', 'peek', 'peekLast', 'return'));
  return fc.assert(
    fc.asyncProperty(
      fc.nat(4),
      kinds,
      fc.boolean(),
      actions,
      async (length, kind, isAsync, names) => {
        const { open, checkClosed } = inputs(isAsync);
        const items = upTo(length);
        const input = open(upTo(length), kind);
        const iterator = (isAsync ? input.toAsync() : input).peekable();
        expect('peek' in iterator).toEqual(kind.capability !== B);
        expect('peekLast' in iterator).toEqual(kind.capability !== F);
        expect(Object.keys(iterator)).toEqual([]);
        const legal = names.filter((name) => name in iterator);
        const peeks = { peek: () => items[0], peekLast: () => items.at(-1) };
        const expected = legal.map((name) => (name in peeks ? peeks[name]() : answer(items, name)));
        expect(await Promise.all(legal.map((name) => iterator[name]()))).toEqual(expected);
        await checkPulls(iterator, items, []);
        checkClosed();
      },
    ),
    often(5),
  );
});
