import { from } from '../../../../src';
import { boom, thrownBy } from '../../../support/sources';

describe.each([
  ['reduce', 'abc', [1, 2]],
  ['reduceRight', 'cba', [1, 0]],
])('%s', (name, text, indexes) => {
  test('starts from the first item read if there is no initial value', () => {
    const join = jest.fn((a, b) => a + b);
    expect(from(['a', 'b', 'c'])[name](join)).toBe(text);
    expect(join.mock.calls.map((args) => args[2])).toEqual(indexes);
  });

  test('needs an initial value for no items, and undefined is one', () => {
    expect(thrownBy(() => from([])[name](boom))).toStrictEqual(
      new TypeError(`${name}() of an empty iterator needs an initial value.`),
    );
    expect(from([])[name](boom, undefined)).toBeUndefined();
  });
});
