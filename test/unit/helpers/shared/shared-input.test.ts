import { range } from '../../../../src';
import { Boom, D, DONE, tracked, upTo } from '../../../support/sources';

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
