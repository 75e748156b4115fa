import { from } from '../../../../src';
import { Boom, boom } from '../../../support/sources';

describe('drain', () => {
  function* work() {
    yield 'a';
    yield 'b';
    return 'result';
  }

  test("it runs to the end and gives the generator's result", () => {
    const callback = jest.fn(() => true);
    expect(from(work()).drain(callback)).toBe('result');
    expect(callback.mock.calls).toEqual([
      ['a', 0],
      ['b', 1],
    ]);
    expect(() => from(work()).drain(boom)).toThrow(Boom);
  });

  test('the result is still there after pulls have passed it', () => {
    const steps = from(work());
    steps.nextN(9);
    expect(steps.drain()).toBe('result');
  });

  test('helpers do not pass it on', () => {
    const wrapped = [
      from(work()).map(String),
      from(work()).slice(),
      from(work()).reverse().reverse(),
      from([1]),
    ];
    expect(wrapped.map((steps) => steps.drain())).toEqual(Array(4).fill(undefined));
  });
});
