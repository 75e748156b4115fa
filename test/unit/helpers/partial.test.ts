import { from, range } from '../../../src';
import { Boom, boom, D, DONE, item, tracked, upTo } from '../../support/sources';

describe('borrow', () => {
  test('nothing done to the view closes its owner', () => {
    const [input, stats] = tracked(upTo(9));
    expect(input.borrow().take(2).toArray()).toEqual([0, 1]);
    expect(() => input.borrow().map(boom).nextLast()).toThrow(Boom);
    expect([input.toArray(), stats.closes]).toEqual([[2, 3, 4, 5, 6, 7], 0]);
  });

  test('a slice of the view leaves the items beyond it', () => {
    const numbers = range(0, 5);
    expect([numbers.borrow().slice(0, 2).last(), numbers.toArray()]).toEqual([1, [2, 3, 4]]);
  });
});

test('nextN and nextLastN pull no more than asked and leave the iterator open', () => {
  const [input, stats] = tracked(upTo(6));
  expect([input.nextN(2), input.nextLastN(2), input.nextN(0)]).toEqual([[0, 1], [4, 5], []]);
  expect(stats).toMatchObject({ pulls: 4, closes: 0 });
  expect(input.nextLastN(Infinity)).toEqual([2, 3]);
});

describe('unpack', () => {
  test('the rest is lazy and has both ends', () => {
    const [input, stats] = tracked(upTo(6));
    const [a, rest, y, z] = input.unpack(1, 2);
    expect([a, y, z, stats.pulls]).toEqual([0, 4, 5, 3]);
    expect(rest.reverse().toArray()).toEqual([3, 2, 1]);
  });

  test.each([
    [['a'], 0, 2, [[], 'a', undefined]],
    [['a'], 2, 1, ['a', undefined, [], undefined]],
    [['a', 'b', 'c'], 1, 3, ['a', [], 'b', 'c', undefined]],
  ])('on short input the left fills first: %p, %i, %i', (items, front, back, expected) => {
    expect(
      from(items)
        .unpack(front, back)
        .map((part) => part?.toArray?.() ?? part),
    ).toStrictEqual(expected);
  });

  test('both counts are checked before any pull', () => {
    const [input, stats] = tracked([1]);
    expect(() => input.unpack(1, Infinity)).toThrow(RangeError);
    expect(stats.log).toEqual(['return']);
  });
});

describe.each([
  ['tee', (input) => input.tee()],
  ['splitAt', (input) => input.splitAt(3)],
])('%s', (name, divide) => {
  test.each([
    [0, 1],
    [1, 0],
  ])('closes the input when the last part closes', (first, second) => {
    const [input, stats] = tracked(upTo(9));
    const parts = divide(input);
    parts[first].return();
    expect(stats.closes).toBe(0);
    parts[second].return();
    expect(stats.closes).toBe(1);
  });

  test("gives each part the input's error when it reaches it", () => {
    const [first, second] = divide(tracked(upTo(9), D, { failAt: 2 })[0]);
    expect(() => second.toArray()).toThrow(Boom);
    expect(first.nextN(2)).toEqual([0, 1]);
    expect(() => first.next()).toThrow(Boom);
    expect(first.next()).toEqual(DONE);
  });

  test("one part pulled from inside the other's pull fails alone", () => {
    const [first, second] = divide(
      range(0, 9).tap((x) => x === 0 && expect(() => second.next()).toThrow(TypeError)),
    );
    expect(first.nextN(3)).toEqual([0, 1, 2]);
  });
});

test('tee makes any sensible number of branches', () => {
  const [input, stats] = tracked([1]);
  expect([input.tee(0), stats.closes]).toEqual([[], 1]);
  expect(
    from([1])
      .tee('3')
      .map((branch) => branch.next()),
  ).toEqual(Array(3).fill(item(1)));
  expect(() => from([1]).tee(Infinity)).toThrow(/^tee\(\) needs at most 1048576 branches/);
});

test('splitAt skips a closed head in O(1), and a full head ignores a later error', () => {
  const [closed, tail] = range(0, 2 ** 50).splitAt(2 ** 49);
  closed.return();
  expect(tail.next()).toEqual(item(2 ** 49));

  const [head, failing] = tracked(upTo(9), D, { failAt: 2 })[0].splitAt(2);
  expect(() => failing.next()).toThrow(Boom);
  expect(head.toArray()).toEqual([0, 1]);
});
