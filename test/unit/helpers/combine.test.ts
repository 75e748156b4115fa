import { concat, from, range, rangeFrom, repeat, zip } from '../../../src';
import { B, Boom, D, F, probe, sized, thrownBy, tracked } from '../../support/sources';

describe('concat', () => {
  test('has the ends that all its inputs have', () => {
    const all = [concat(), concat([1], 'a'), concat([1], new Set([2])), concat(sized([1], B), [2])];
    expect(all.map((each) => [each.capability, ...each.toArray()])).toEqual([
      [D],
      [D, 1, 'a'],
      [F, 1, 2],
      [B, 1, 2],
    ]);
  });

  test('opens every input at once, pulls one on reaching it, and closes those not done', () => {
    const log = [];
    const iterable = (name) => ({
      [Symbol.iterator]() {
        log.push(`${name}open`);
        return probe([1], D, { log, name }).iterator;
      },
    });
    const joined = concat(...['a ', 'b ', 'c ', 'd '].map(iterable));
    expect(log.splice(0)).toEqual(['a open', 'b open', 'c open', 'd open']);
    joined.nextN(2);
    joined.nextLast();
    joined.return();
    expect(log).toEqual([
      'a next',
      'a next',
      'b next',
      'd nextLast',
      'b return',
      'c return',
      'd return',
    ]);
  });

  test('leaves nothing open when it fails', () => {
    const [[forward, forwardStats], [backward, backwardStats]] = [tracked([1], F), tracked([1], B)];
    expect(() => concat(forward, backward, [])).toThrow(
      /^concat\(\) needs an end.*backward-only.*buffered/,
    );
    const [[opened, openedStats], [later, laterStats]] = [tracked([1]), tracked([1])];
    expect(() => concat(opened, 5)).toThrow(/^concat\(\) needs an array/);
    expect(() => concat(tracked([1], D, { failAt: 0 })[0], later).next()).toThrow(Boom);
    expect(
      [forwardStats, backwardStats, openedStats, laterStats].map(({ closes }) => closes),
    ).toEqual([1, 1, 1, 1]);
  });

  test('adds up the sizes', () => {
    const long = () => range(0, Number.MAX_SAFE_INTEGER);
    const all = [
      concat([1], range(0, 2)),
      concat([1], 'a'),
      concat('a', repeat(1)),
      concat(repeat(1), 'a'),
      concat(long(), []),
      concat(long(), [1]),
    ];
    expect(all.map(({ size }) => size)).toEqual([
      3,
      undefined,
      Infinity,
      Infinity,
      Number.MAX_SAFE_INTEGER,
      undefined,
    ]);
  });
});

describe('zip', () => {
  test('strict mode names the input that differs', () => {
    const error = thrownBy(() => zip([[1], [1], []], { mode: 'strict' }).toArray());
    expect(error).toBeInstanceOf(TypeError);
    expect(error.message).toMatch(/inputs 0 and 2 differ.*'shortest' or 'longest'/);
  });

  test('reads as much padding as it needs, and only for longest', () => {
    const [padding, stats] = tracked(['a', 'b', 'c']);
    expect(zip([[], [1]], { padding }).toArray()).toEqual([]);
    expect(zip([[], [1]], { mode: 'longest', padding }).toArray()).toEqual([['a', 1]]);
    expect(stats).toMatchObject({ pulls: 2, closes: 1 });
  });

  test.each([
    [(input) => zip([input, 'ab']), /^zip\(\) needs each input to be iterable.*from\(\)/],
    [(input) => zip([input, sized([1], B)]), /^zip\(\) needs the front end/],
    [
      (input) => zip([input], { mode: 'longest', padding: 0 }),
      /^zip\(\) needs an array as padding/,
    ],
    [
      (input) => zip([input], { mode: 'longest', padding: {} }),
      /^zip\(\) needs an array as padding/,
    ],
  ])('%s closes what it has opened', (call, message) => {
    const [input, stats] = tracked([1]);
    expect(() => call(input)).toThrow(message);
    expect(stats.closes).toBe(1);
  });

  test.each([
    [() => zip(5), /^zip\(\) needs an array of iterables/],
    [() => zip([1, 2], [3, 4]), /zip\(\[a, b\]\)/],
    [() => zip([], 'strict'), /^zip\(\) needs an object of options/],
    [() => zip([], { mode: 'short' }), /^zip\(\) needs a mode of/],
  ])('%s is refused', (call, message) => expect(call).toThrow(message));

  test.each([
    [() => [], [0, 0, 0]],
    [() => [range(0, 10), range(0, 9), range(0, 11)], [9, 11, undefined]],
    [() => [[1], [2]], [1, 1, 1]],
    [() => [[1], from('a')], [undefined, undefined, undefined]],
    [() => [[], from('a')], [0, undefined, undefined]],
    [() => [rangeFrom(0), from('a')], [undefined, Infinity, undefined]],
    [() => [from('a'), []], [0, undefined, undefined]],
    [() => [from('a'), rangeFrom(0)], [undefined, Infinity, undefined]],
  ])('the size of %s, by mode', (inputs, sizes) => {
    expect(['shortest', 'longest', 'strict'].map((mode) => zip(inputs(), { mode }).size)).toEqual(
      sizes,
    );
  });
});

test('zip closes what it has opened last first, when a later input is bad', () => {
  const log = [];
  const inputs = ['a ', 'b '].map((name) => probe([], F, { log, name }).iterator);
  expect(() => zip([...inputs, (async function* () {})()])).toThrow(
    /^zip\(\) cannot read an async/,
  );
  expect(log).toEqual(['b return', 'a return']);
});

test('a bad input of zip closes the inputs, last first, and then the list of them', () => {
  const log = [];
  const named = (name, items = []) => probe(items, F, { log, name }).iterator;
  const list = named('list ', [named('a '), named('b '), 5]);
  expect(() => zip({ [Symbol.iterator]: () => list })).toThrow(TypeError);
  expect(log.slice(3)).toEqual(['b return', 'a return', 'list return']);
});
