import { from, seq } from '../../../../src';
import { B, Boom, D, DONE, F, item, probe, thrownBy, tracked } from '../../../support/sources';

test("each end drains the other's inner, and nothing is pulled after it is done", () => {
  const [input, stats] = tracked([[1, 2, 3]]);
  const mapper = jest.fn((x) => x);
  const flat = input.flatMap(mapper);
  expect([flat.nextLast().value, ...flat]).toEqual([3, 1, 2]);
  expect(mapper).toHaveBeenCalledTimes(1);
  expect(stats.misuses).toBe(0);
});

describe('with both ends entered', () => {
  const enter = (options = () => ({})) => {
    const log = [];
    const flat = tracked(['a', 'b', 'c'], D, { log, name: 'outer ' })[0].flatMap(
      (name) => probe([1, 2, 3], D, { log, name: `${name} `, ...options(name) }).iterator,
    );
    flat.next();
    flat.nextLast();
    log.length = 0;
    return [flat, log];
  };

  test('break closes both inners, then the outer', () => {
    const [flat, log] = enter();
    for (const value of flat) if (value) break;
    expect(log).toEqual(['a next', 'a return', 'c return', 'outer return']);
  });

  test('one inner that fails to close does not keep the rest open', () => {
    const [flat, log] = enter((name) => ({ failToClose: name === 'a' }));
    expect(() => flat.return()).toThrow('failed to close');
    expect(log).toEqual(['a return', 'c return', 'outer return']);
  });

  test('an inner that throws closes the rest', () => {
    const [flat, log] = enter(() => ({ failAt: 1 }));
    expect(() => flat.next()).toThrow(Boom);
    expect(log).toEqual(['a next', 'c return', 'outer return']);
  });
});

test.each([
  ['nextLast', F, 2],
  ['next', B, 1],
])('%s buffers a %s inner, and that one alone', (method, capability, expected) => {
  const mapper = jest.fn(() => probe([1, 2], capability).iterator);
  expect(from([0, 0]).flatMap(mapper)[method]()).toEqual(item(expected));
  expect(mapper).toHaveBeenCalledTimes(1);
});

test.each(['next', 'nextLast'])('%s does not recurse over empty inners', (method) => {
  const empties = Array(20_000).fill([]);
  const flat = from([...empties, [1], ...empties]).flatMap((x) => x);
  expect(flat[method]()).toEqual(item(1));
  expect(flat[method]()).toEqual(DONE);
});

test('flatMap flattens one level of any iterable or iterator', () => {
  const steps = [item(4), DONE];
  const inners = [
    [[1]],
    new Set([2]),
    Uint8Array.of(3),
    { next: () => steps.shift() },
    from([5]).takeLast(1),
    seq([6]).takeLast(1),
  ];
  expect(
    from(inners)
      .flatMap((x) => x)
      .toArray(),
  ).toEqual([[1], 2, 3, 4, 5, 6]);
});

test.each([['text'], [1], [null], [{ length: 1, 0: 1 }], [Promise.resolve([])]])(
  'it refuses %p',
  (inner) => {
    const [input, stats] = tracked([1]);
    const error = thrownBy(() => input.flatMap(() => inner).next());
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toMatch(
      /^flatMap\(\) needs its callback to return an iterable.*Return \[value\]/,
    );
    expect(stats.closes).toBe(1);
  },
);

test('an async inner points to fromAsync', () => {
  expect(() =>
    from([1])
      .flatMap(async function* () {})
      .next(),
  ).toThrow(/^flatMap\(\).*fromAsync/);
});
