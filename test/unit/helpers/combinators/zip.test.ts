import { from, range, rangeFrom, zip } from '../../../../src';
import { B, F, probe, sized, thrownBy, tracked } from '../../../support/sources';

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
